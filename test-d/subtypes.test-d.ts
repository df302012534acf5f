import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable, InstanceAssignable } from "./assertions.ts";

export class Shape {
  sides = 0;
}
export const A = Chainable(Shape).next({ a: 1, wide: 0 as number } as const);
export const B = A.next({ b: 2 } as const);
export const Sibling = A.next({ b: 3 } as const);
export const Retyped = B.next({ a: "one" } as const);
export const Eight = A.next({ wide: 8 } as const);
export const Nine = A.next({ wide: 9 } as const);
export const SameType = A.next({ wide: 1 });
export const Empty = A.next({});

// A class stands in for its parent unless it retyped a static.
expectTypeOf<Assignable<typeof B, typeof A>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<typeof B, typeof Shape>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<typeof Eight, typeof A>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<typeof A, typeof B>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<typeof Retyped, typeof B>>().toEqualTypeOf<false>();

// An instance is always a subtype of its parent's.
expectTypeOf<InstanceAssignable<typeof B, typeof A>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Retyped, typeof B>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Retyped, typeof Shape>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof SameType, typeof A>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Empty, typeof A>>().toEqualTypeOf<true>();

// The reverse never is, even when the link changed no type, and nor is a sibling's.
expectTypeOf<InstanceAssignable<typeof A, typeof B>>().toEqualTypeOf<false>();
expectTypeOf<InstanceAssignable<typeof A, typeof SameType>>().toEqualTypeOf<false>();
expectTypeOf<InstanceAssignable<typeof A, typeof Empty>>().toEqualTypeOf<false>();
expectTypeOf<InstanceAssignable<typeof Sibling, typeof B>>().toEqualTypeOf<false>();
expectTypeOf<InstanceAssignable<typeof Eight, typeof Nine>>().toEqualTypeOf<false>();

// A bare instance of the base passes, as it does for a subclass that adds only statics.
expectTypeOf<InstanceAssignable<typeof Shape, typeof A>>().toEqualTypeOf<true>();

// `instanceof` narrows one branch and leaves the other.
declare const shape: InstanceType<typeof A>;
if (shape instanceof B)
  expectTypeOf<Assignable<typeof shape, InstanceType<typeof B>>>().toEqualTypeOf<true>();
else expectTypeOf(shape.sides).toEqualTypeOf<number>();
if (!(shape instanceof SameType)) expectTypeOf(shape.sides).toEqualTypeOf<number>();
if (!(shape instanceof Empty)) expectTypeOf(shape.sides).toEqualTypeOf<number>();

// The brand on instances is no string key.
expectTypeOf<keyof InstanceType<typeof B> & string>().toEqualTypeOf<"sides">();

// A parent's instance does pass for that of a child which adds only optional statics.
declare const optional: { hint?: string };
export const Hinted = A.next(optional);
expectTypeOf<InstanceAssignable<typeof A, typeof Hinted>>().toEqualTypeOf<true>();

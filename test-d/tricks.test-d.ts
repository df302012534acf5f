// One test for each trick in types/tricks, so that a new compiler fails here and not far away.
import { expectTypeOf } from "expect-type";
import type { ChainError, Quoted, RefuseIf } from "../types/tricks/chain-error.ts";
import type { Get } from "../types/tricks/get.ts";
import type { InferOnly } from "../types/tricks/infer-only.ts";
import type { ExtendInstances } from "../types/tricks/extend-instances.ts";
import type { Linked } from "../types/tricks/linked.ts";
import type { DeferredKey } from "../types/tricks/deferred-key.ts";
import type { SkipIfGeneric } from "../types/tricks/skip-if-generic.ts";
import type { InstanceOf, Overloads } from "../types/tricks/overloads.ts";
import type { Phantom } from "../types/tricks/phantom.ts";
import type { IsAny, IsEqual, IsGeneric, IsSame } from "../types/tricks/equality.ts";
import type { HasMember, Subtract } from "../types/tricks/subtract.ts";
import type { Property } from "../types/tricks/symbol-record.ts";
import type { UnionToIntersection, IsUnion } from "../types/tricks/union.ts";

type A = { a: 1 };
type B = { b: 2 };
export declare class Guarded {
  private static secret;
  protected constructor(name: string);
  protected constructor(id: number, retries: number);
  guard: true;
}

// IsEqual, IsAny
expectTypeOf<[IsEqual<A, A>, IsEqual<A, Readonly<A>>, IsEqual<A, never>]>().toEqualTypeOf<
  [true, false, false]
>();
expectTypeOf<[IsAny<ReturnType<typeof JSON.parse>>, IsAny<unknown>]>().toEqualTypeOf<
  [true, false]
>();

// Get
expectTypeOf<Get<A, "a" | "absent">>().toEqualTypeOf<1>();
expectTypeOf<Get<A, "absent">>().toBeNever();

// Phantom
expectTypeOf<IsEqual<Phantom<A>, Phantom<B>>>().toEqualTypeOf<true>();
expectTypeOf<Phantom<A> extends Phantom<infer Content> ? Content : never>().toEqualTypeOf<A>();

// UnionToIntersection, IsUnion
expectTypeOf<IsEqual<UnionToIntersection<A | B>, A & B>>().toEqualTypeOf<true>();
expectTypeOf<UnionToIntersection<never>>().toBeUnknown();
expectTypeOf<[IsUnion<A & B>, IsUnion<A | (A & B)>]>().toEqualTypeOf<[false, true]>();

// InferOnly: it infers from the pattern, and does not check against it.
declare function sizeOf<Size = "none", WaitFor = unknown>(
  value: InferOnly<{ size: Size }, WaitFor>,
): Size;
expectTypeOf(sizeOf({ size: 1 })).toEqualTypeOf<number>();
expectTypeOf(sizeOf(true)).toEqualTypeOf<"none">();

// Subtract, HasMember
expectTypeOf<
  IsEqual<Subtract<A & typeof Guarded & B, A & B>, typeof Guarded>
>().toEqualTypeOf<true>();
expectTypeOf<Subtract<A & B, B & A>>().toBeUnknown();
declare const Joined: DateConstructor & Linked;
class Inherits extends Joined {}
expectTypeOf<
  [HasMember<typeof Joined, Linked>, HasMember<typeof Inherits, Linked>]
>().toEqualTypeOf<[true, false]>();

// DeferredKey and Linked: the alias is remembered, and a mixin's class keeps the indexed access.
export interface Parts<Base> {
  class: Base & { tag: 1 };
  [deferred: string]: unknown;
}
export type Tagged<Base> = Parts<Base>[DeferredKey<Base, "class">] & Linked;
declare function baseOf<Base = "none">(tagged: Tagged<Base> | object): Base;
declare function tagged<Base>(base: Base): Tagged<Base>;
expectTypeOf(baseOf(tagged(Date))).toEqualTypeOf<DateConstructor>();
const mixin = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends tagged(base) {};
expectTypeOf(mixin(Date).UTC).toEqualTypeOf<DateConstructor["UTC"]>();

// SkipIfGeneric: generic code passes, and known code is checked.
declare function checked<Subject>(
  subject: Subject,
  value: SkipIfGeneric<NoInfer<Subject>, 1>,
): void;
export const generic = <Subject>(subject: Subject) => checked(subject, "anything");
checked("known", 1);
// @ts-expect-error the check applies
checked("known", 2);

// RefuseIf, Quoted
expectTypeOf<RefuseIf<never>>().toBeUnknown();
expectTypeOf<RefuseIf<"No.">>().toEqualTypeOf<ChainError<"No.">>();
expectTypeOf<Quoted<"a" | 7 | typeof Symbol.match>>().toEqualTypeOf<"'a'" | "'7'" | "[symbol]">();

// Overloads, InstanceOf
expectTypeOf<Overloads<typeof Guarded>[0][0]>().toEqualTypeOf<[name: string]>();
expectTypeOf<Overloads<typeof Guarded>[9][0]>().toEqualTypeOf<[id: number, retries: number]>();
expectTypeOf<InstanceOf<typeof Guarded>["guard"]>().toEqualTypeOf<true>();

// ExtendInstances: every overload gains the extra, and so does `instanceof`.
declare const Extended: DateConstructor & ExtendInstances<A>;
expectTypeOf([new Extended().a, new Extended(2020, 1).a] as const).toEqualTypeOf<readonly [1, 1]>();
declare const value: unknown;
if (value instanceof Extended) expectTypeOf(value.a).toEqualTypeOf<1>();

// Property: a declaration file can spell the key once a spread has copied it, which `Record` fails.
export const key = Symbol("key");
declare const under: Property<typeof key, 1>;
export const copied = { ...under };
expectTypeOf(copied[key]).toEqualTypeOf<1>();

// IsSame, IsGeneric
expectTypeOf<[IsSame<A, A>, IsSame<A, { a: 1 }>]>().toEqualTypeOf<[true, false]>();
export function stillGeneric<Value>() {
  expectTypeOf<[IsGeneric<Value, "now">, IsGeneric<A, "now">]>().toEqualTypeOf<[true, false]>();
}

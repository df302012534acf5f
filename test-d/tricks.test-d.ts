// One test for each trick in types/tricks, so that a new compiler fails here and not far away.
import { expectTypeOf } from "expect-type";
import type { ChainError, Quoted, Unless } from "../types/tricks/chain-error.ts";
import type { Get } from "../types/tricks/get.ts";
import type { InferOnly } from "../types/tricks/infer-only.ts";
import type { Instances } from "../types/tricks/instances.ts";
import type { Linked } from "../types/tricks/linked.ts";
import type { Decided } from "../types/tricks/lookup.ts";
import type { OnceKnown } from "../types/tricks/once-known.ts";
import type { InstanceOf, Overloads } from "../types/tricks/overloads.ts";
import type { IsAny, Same } from "../types/tricks/same.ts";
import type { Sealed } from "../types/tricks/sealed.ts";
import type { Includes, Subtract } from "../types/tricks/subtract.ts";
import type { Under } from "../types/tricks/symbol-record.ts";
import type { Intersect, IsSingle } from "../types/tricks/union.ts";

type A = { a: 1 };
type B = { b: 2 };
export declare class Guarded {
  private static secret;
  protected constructor(name: string);
  protected constructor(id: number, retries: number);
  guard: true;
}

// Same, IsAny
expectTypeOf<[Same<A, A>, Same<A, Readonly<A>>, Same<A, never>]>().toEqualTypeOf<
  [true, false, false]
>();
expectTypeOf<[IsAny<ReturnType<typeof JSON.parse>>, IsAny<unknown>]>().toEqualTypeOf<
  [true, false]
>();

// Get
expectTypeOf<Get<A, "a" | "absent">>().toEqualTypeOf<1>();
expectTypeOf<Get<A, "absent">>().toBeNever();

// Intersect, IsSingle
expectTypeOf<Same<Intersect<A | B>, A & B>>().toEqualTypeOf<true>();
expectTypeOf<Intersect<never>>().toBeUnknown();
expectTypeOf<[IsSingle<A & B>, IsSingle<A | (A & B)>]>().toEqualTypeOf<[true, false]>();

// InferOnly: it infers from the pattern, and does not check against it.
declare function sizeOf<Size = "none", Pending = unknown>(
  value: InferOnly<{ size: Size }, Pending>,
): Size;
expectTypeOf(sizeOf({ size: 1 })).toEqualTypeOf<number>();
expectTypeOf(sizeOf(true)).toEqualTypeOf<"none">();

// Subtract, Includes
expectTypeOf<Same<Subtract<A & typeof Guarded & B, A & B>, typeof Guarded>>().toEqualTypeOf<true>();
expectTypeOf<Subtract<A & B, B & A>>().toBeUnknown();
declare const Joined: DateConstructor & Linked;
class Inherits extends Joined {}
expectTypeOf<[Includes<typeof Joined, Linked>, Includes<typeof Inherits, Linked>]>().toEqualTypeOf<
  [true, false]
>();

// Decided and Linked: the alias leaves its name, and a mixin's class carries the lookup along.
export interface Parts<Base> {
  class: Base & { tag: 1 };
  [undecided: string]: unknown;
}
export type Tagged<Base> = Parts<Base>[Decided<Base, "class">] & Linked;
declare function baseOf<Base = "none">(tagged: Tagged<Base> | object): Base;
declare function tagged<Base>(base: Base): Tagged<Base>;
expectTypeOf(baseOf(tagged(Date))).toEqualTypeOf<DateConstructor>();
const mixin = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends tagged(base) {};
expectTypeOf(mixin(Date).UTC).toEqualTypeOf<DateConstructor["UTC"]>();

// OnceKnown: generic code passes, and known code is checked.
declare function checked<Subject>(subject: Subject, value: OnceKnown<NoInfer<Subject>, 1>): void;
export const generic = <Subject>(subject: Subject) => checked(subject, "anything");
checked("known", 1);
// @ts-expect-error the check applies
checked("known", 2);

// Unless, Quoted
expectTypeOf<Unless<never>>().toBeUnknown();
expectTypeOf<Unless<"No.">>().toEqualTypeOf<ChainError<"No.">>();
expectTypeOf<Quoted<"a" | 7 | typeof Symbol.match>>().toEqualTypeOf<"'a'" | "'7'" | "[symbol]">();

// Sealed
expectTypeOf<Same<Sealed<A>, Sealed<B>>>().toEqualTypeOf<true>();
expectTypeOf<Sealed<A> extends Sealed<infer Content> ? Content : never>().toEqualTypeOf<A>();

// Overloads, InstanceOf
expectTypeOf<Overloads<typeof Guarded>[0][0]>().toEqualTypeOf<[name: string]>();
expectTypeOf<Overloads<typeof Guarded>[9][0]>().toEqualTypeOf<[id: number, retries: number]>();
expectTypeOf<InstanceOf<typeof Guarded>["guard"]>().toEqualTypeOf<true>();

// Instances: every overload gains the extra, and so does `instanceof`.
declare const Extended: DateConstructor & Instances<A>;
expectTypeOf([new Extended().a, new Extended(2020, 1).a] as const).toEqualTypeOf<readonly [1, 1]>();
declare const value: unknown;
if (value instanceof Extended) expectTypeOf(value.a).toEqualTypeOf<1>();

// Under: a declaration file can spell the key once a spread has copied it, which `Record` fails.
export const key = Symbol("key");
declare const under: Under<typeof key, 1>;
export const copied = { ...under };
expectTypeOf(copied[key]).toEqualTypeOf<1>();

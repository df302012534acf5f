import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Base {
  static readonly kind = "base";
}
export const Root = Chainable(Base);
export const tag: unique symbol = Symbol("tag");

// Every kind of value and key keeps its exact type.
export const Exact = Root.next({
  text: "a",
  count: 1,
  flag: true,
  big: 2n,
  none: null,
  absent: undefined,
  pair: ["x", 1],
  nested: { deep: [1] },
  [tag]: "t",
  7: "seven",
} as const);
expectTypeOf([Exact.text, Exact.count, Exact.flag, Exact.big] as const).toEqualTypeOf<
  readonly ["a", 1, true, 2n]
>();
expectTypeOf(Exact.none).toEqualTypeOf<null>();
expectTypeOf(Exact.absent).toEqualTypeOf<undefined>();
expectTypeOf(Exact.pair).toEqualTypeOf<readonly ["x", 1]>();
expectTypeOf(Exact.nested).toEqualTypeOf<{ readonly deep: readonly [1] }>();
expectTypeOf(Exact[tag]).toEqualTypeOf<"t">();
expectTypeOf(Exact[7]).toEqualTypeOf<"seven">();

// A chain has the base's keys, the links' keys and the chain key, and a parent gains nothing.
export const Two = Root.next({ a: 1 }).next({ b: 2 });
expectTypeOf<keyof typeof Two>().toEqualTypeOf<"prototype" | "kind" | "a" | "b" | "next">();
expectTypeOf<keyof typeof Root>().toEqualTypeOf<"prototype" | "kind" | "next">();

// Without `as const` a static is wide and writable.
Two.a = 5;
expectTypeOf<typeof Two.a>().toEqualTypeOf<number>();
// @ts-expect-error `as const` makes it readonly
Exact.count = 1;

// A value typed by an interface.
export interface Limits {
  min: number;
  max?: number;
}
declare const limits: Limits;
expectTypeOf(Root.next(limits).min).toEqualTypeOf<number>();
expectTypeOf(Root.next(limits).max).toEqualTypeOf<number | undefined>();

// A union of objects gives a union of classes, which narrows and chains on.
declare const either: { form: "a"; x: 1; kind: "a" } | { form: "b"; y: 2 };
export const Either = Root.next({ x: 0 } as const).next(either);
if (Either.form === "a")
  expectTypeOf([Either.x, Either.kind] as const).toEqualTypeOf<readonly [1, "a"]>();
else
  expectTypeOf([Either.x, Either.y, Either.kind] as const).toEqualTypeOf<readonly [0, 2, "base"]>();
export const AfterEither = Either.next({ x: 5 } as const);
expectTypeOf(AfterEither.x).toEqualTypeOf<5>();
expectTypeOf(AfterEither.form).toEqualTypeOf<"a" | "b">();

// A setter may take more than its getter gives.
export const Loose = Root.next({
  get size(): number {
    return 1;
  },
  set size(_value: number | string) {},
});
Loose.size = "large";
expectTypeOf(Loose.size).toEqualTypeOf<number>();

// A computed key is not `any`, adds up with another, and leaves the known statics exact.
declare const key: string;
export const Computed = Root.next({ size: 1 } as const)
  .next({ [key]: "x" as const })
  .next({ [key]: 2 as const })
  .next({ size: "big", extra: true } as const);
expectTypeOf<(typeof Computed)["anything"]>().toEqualTypeOf<"x" | 2>();
expectTypeOf([Computed.kind, Computed.size, Computed.extra] as const).toEqualTypeOf<
  readonly ["base", "big", true]
>();

declare const record: Record<string, unknown>;
export const Recorded = Root.next({ size: 1, keep: 2 } as const)
  .next(record)
  .next({ size: 3 } as const);
expectTypeOf([Recorded.kind, Recorded.size, Recorded.keep] as const).toEqualTypeOf<
  readonly ["base", 3, 2]
>();

// Statics typed `any` do not make the class `any`.
const Parsed = Root.next(JSON.parse("{}"));
expectTypeOf<typeof Parsed.kind>().toEqualTypeOf<"base">();
expectTypeOf(Two.next(JSON.parse("{}")).b).toEqualTypeOf<number>();

// `name`, `length` and well-known symbols are statics like any other.
export const Named = Root.next({
  name: "Pin",
  length: 4,
  [Symbol.toStringTag]: "Pin",
  [Symbol.hasInstance]: (value: unknown) => value === 1,
} as const);
expectTypeOf([Named.name, Named.length, Named[Symbol.toStringTag]] as const).toEqualTypeOf<
  readonly ["Pin", 4, "Pin"]
>();

// A setter keeps its own type when the chain is wrapped again.
Chainable(Loose).next({ other: 1 }).size = "large";

// And beside an override that rebuilds the base.
Loose.next({ kind: 1 }).size = "large";

// A link may have the symbols by which an array and a RegExp are refused.
const Matcher = Chainable(Date).next({
  [Symbol.unscopables]: { hidden: true },
  [Symbol.match]: (text: string) => [text],
});
expectTypeOf(Matcher[Symbol.unscopables].hidden).toEqualTypeOf<boolean>();
expectTypeOf(Matcher[Symbol.match]("a")).toEqualTypeOf<string[]>();

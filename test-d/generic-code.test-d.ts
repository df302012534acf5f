import { branches, Chainable, contract, staticsOf, type StaticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

export type Constructor = new (...args: any[]) => object;
export class Cat {
  static readonly legs = 4;
  static id = 5;
  purr() {
    return "prr";
  }
}

// Wrap any constructor, chain more than once, read the statics, construct it and return it.
export function tracked<Base extends Constructor, Id extends string>(base: Base, id: Id) {
  const Tracked = Chainable(base)
    .next({ id, made: "none" })
    .next({ made: 0 })
    .next((parent) => ({ ids: [parent.id] }));
  const read: [Id, number, Id[], object] = [
    Tracked.id,
    Tracked.made,
    staticsOf(Tracked).ids,
    new Tracked(),
  ];
  // @ts-expect-error the statics are not `any`
  Tracked.made satisfies string;
  expectTypeOf(branches(Tracked, ["red"])[0].red).toEqualTypeOf<"red">();
  return Tracked;
}
export const TrackedCat = tracked(Cat, "cat");
expectTypeOf([TrackedCat.id, TrackedCat.legs] as const).toEqualTypeOf<readonly ["cat", 4]>();
expectTypeOf(new TrackedCat().purr()).toEqualTypeOf<string>();

// The constructor may be chainable already.
export const Twice = tracked(TrackedCat.next({ own: true }), "again");
expectTypeOf(Twice.id).toEqualTypeOf<"again">();
expectTypeOf<keyof StaticsOf<typeof Twice>>().toEqualTypeOf<"id" | "made" | "ids" | "own">();

// Generic statics, a generic chain and a generic key.
export function withStatics<Statics extends { size: number }>(statics: Statics) {
  const Sized = Chainable(Cat).next({ colour: "grey" }).next(statics);
  Sized.size satisfies number;
  return Sized;
}
expectTypeOf(withStatics({ size: 1, colour: 0 as const }).colour).toEqualTypeOf<0>();

export function withOptions<Config extends { options: { a: 1 } }>(options: Config["options"]) {
  return Chainable(Cat).next(options);
}
expectTypeOf(withOptions({ a: 1 }).a).toEqualTypeOf<1>();

export function copied<Source extends Chainable<typeof Cat>>(source: Source) {
  return Chainable(Date).next(staticsOf(source));
}
expectTypeOf(copied(Chainable(Cat).next({ a: 1 } as const)).a).toEqualTypeOf<1>();

export function keyed<Key extends string>(key: Key) {
  return Chainable(Cat, key);
}
expectTypeOf(keyed("more").more({ a: 1 } as const).a).toEqualTypeOf<1>();

export function variants<Key extends string>(keys: Key[]) {
  return branches(Chainable(Cat), keys);
}
expectTypeOf(variants(["a"]).map((variant) => variant.a)).toEqualTypeOf<"a"[]>();

// A mixin keeps the base's members.
export function greeting<Base extends Constructor>(base: Base) {
  return class extends Chainable(base).next({ word: "hi" }) {
    greet() {
      return 1;
    }
  };
}
export const Greeter = greeting(Cat);
expectTypeOf([Greeter.legs, Greeter.word] as const).toEqualTypeOf<readonly [4, string]>();
expectTypeOf([new Greeter().purr(), new Greeter().greet()] as const).toEqualTypeOf<
  readonly [string, number]
>();

// A contract on a generic base.
export function mapped<Base extends Constructor>(base: Base) {
  const Model = Chainable(base)
    .next(contract<{ table: string }>())
    .next({
      from() {
        return this.table;
      },
    });
  const Ready = Model.next({ table: "t" });
  new Ready();
  return { Model, Ready };
}
export const { Model, Ready } = mapped(Cat);
expectTypeOf(Model.from()).toEqualTypeOf<string>();
expectTypeOf(new Ready().purr()).toEqualTypeOf<string>();
// @ts-expect-error `table` is missing
new Model();

// The type can be written by hand, in generic code too, and is checked.
export const Written: Chainable<typeof Cat, { readonly a: 2; readonly id: "x" }, "more"> =
  Chainable(Cat, "more")
    .more({ a: 1, id: "x" } as const)
    .more({ a: 2 } as const);
expectTypeOf(Written.more({ a: 3 } as const).a).toEqualTypeOf<3>();
expectTypeOf(Written.id).toEqualTypeOf<"x">();
export function annotated<Base extends Constructor>(
  base: Base,
): Chainable<Base, { a: number; b: string }> {
  return Chainable(base).next({ a: 1 }).next({ b: "b" });
}
expectTypeOf<
  Assignable<typeof Written, Chainable<typeof Cat, { a: number; id: string }, "more">>
>().toEqualTypeOf<true>();
// @ts-expect-error the annotation cannot add a static
export const TooMuch: Chainable<typeof Cat, { a: number; b: string }> = Chainable(Cat).next({
  a: 1,
});
// @ts-expect-error the annotation cannot change the key
export const OtherKey: Chainable<typeof Cat, {}, "more"> = Chainable(Cat);

// A base that cannot be inferred does not give `any`.
export function fromFactory<Make extends () => Constructor>(base: ReturnType<Make>) {
  return Chainable(base).next({ a: 1 });
}
expectTypeOf(fromFactory<() => typeof Cat>(Cat).a).toEqualTypeOf<number>();

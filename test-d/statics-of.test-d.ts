import { Chainable, staticsOf, type StaticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

export class Text {
  static minLength = 0;
  static maxLength = Infinity;
}
export const Root = Chainable(Text);

// `StaticsOf` has what links added, with the latest types.
export const tag: unique symbol = Symbol("tag");
export const Long = Root.next({ minLength: 4, [tag]: 1 } as const).next({ minLength: 8 } as const);
export const Short = Root.next({ maxLength: 20 } as const);
expectTypeOf(staticsOf(Long)).toEqualTypeOf<{ readonly minLength: 8; readonly [tag]: 1 }>();
expectTypeOf<keyof StaticsOf<typeof Root>>().toBeNever();
export const Both = Long.next(staticsOf(Short));
expectTypeOf([Both.minLength, Both.maxLength] as const).toEqualTypeOf<readonly [8, 20]>();

// A class body can override a link's static, and adds none.
export class Mid extends Root.next({ table: "none" }) {
  static override readonly table = "mid";
  static own = 1;
}
export const Below = Mid.next({ extra: true });
expectTypeOf(staticsOf(Below)).toEqualTypeOf<{ table: "mid"; extra: boolean }>();

// With a custom key, an optional key and a union.
export const Keyed = Chainable(Text, "andThen").andThen({ next: 1 });
expectTypeOf(staticsOf(Keyed)).toEqualTypeOf<{ next: number }>();
declare const optional: { minLength?: 8 };
expectTypeOf(staticsOf(Root.next(optional)).minLength).toEqualTypeOf<number | undefined>();
declare const either: { a: 1 } | { b: 2 };
expectTypeOf(staticsOf(Root.next(either))).toEqualTypeOf<{ a: 1 } | { b: 2 }>();

// `staticsOf` has the latest link's modifiers, below any number of classes.
export class First extends Root.next({ size: 1 } as const) {}
export class Second extends First.next({ size: 2 }) {}
expectTypeOf(staticsOf(Second)).toEqualTypeOf<{ size: number }>();
expectTypeOf(staticsOf(Second.next({ size: 1 } as const))).toEqualTypeOf<{ readonly size: 1 }>();

// An annotation cannot claim that a link added what only the base has.
type Plain<Statics> = Chainable<typeof Text, Statics, { plainInstances: true }>;
expectTypeOf<Assignable<Plain<{}>, Plain<{ minLength: number }>>>().toEqualTypeOf<false>();

// A union needs a chain in one member. A class with none throws, and so adds nothing to the result.
declare const keyedOrNot: typeof Keyed | typeof Text;
expectTypeOf(staticsOf(keyedOrNot)).toEqualTypeOf<{ next: number }>();
declare const eitherKey: typeof Keyed | typeof Second;
expectTypeOf(staticsOf(eitherKey)).toEqualTypeOf<{ next: number } | { size: number }>();

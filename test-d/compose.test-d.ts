import { branches, Chainable, staticsOf, type StaticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { InstanceAssignable } from "./assertions.ts";

export class Text {
  static minLength = 0;
  static maxLength = Infinity;
}
export const Root = Chainable(Text);

// A callback gets the exact parent, and `this` as in the object form.
export const Command = Root.next({ hooks: ["init"], title: "cmd" } as const);
export const Deploy = Command.next((parent) => {
  expectTypeOf(parent.title).toEqualTypeOf<"cmd">();
  return {
    hooks: [...parent.hooks, "auth"],
    title: "deploy",
    read() {
      return [this.title, this.minLength, this.last] as const;
    },
    get last() {
      return this.hooks[1];
    },
  } as const;
});
expectTypeOf(Deploy.hooks).toEqualTypeOf<readonly ["init", "auth"]>();
expectTypeOf(Deploy.read()).toEqualTypeOf<readonly ["deploy", number, "auth"]>();

// A reusable link says what it needs, and a generic one sees the exact parent.
const shout = (parent: { title: string; suffix?: string; name: string }) => ({
  loud: parent.title,
});
expectTypeOf(Deploy.next(shout).loud).toEqualTypeOf<string>();
// @ts-expect-error no `title`
Root.next(shout);
// @ts-expect-error `title` has another type
Root.next({ title: 1 }).next(shout);
const remember = <Parent extends { title: string }>(parent: Parent): { was: Parent["title"] } => ({
  was: parent.title,
});
expectTypeOf(Deploy.next(remember).was).toEqualTypeOf<"deploy">();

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

// Each branch has exactly its own key.
export const [Red, Tagged, Seven] = branches(Keyed, ["red", tag, 7]);
expectTypeOf([Red.red, Seven[7]] as const).toEqualTypeOf<readonly ["red", 7]>();
expectTypeOf<(typeof Tagged)[typeof tag]>().toEqualTypeOf<typeof tag>();
expectTypeOf<keyof StaticsOf<typeof Red>>().toEqualTypeOf<"next" | "red">();
expectTypeOf(Red.andThen((parent) => ({ was: parent.red })).was).toEqualTypeOf<"red">();
expectTypeOf<InstanceAssignable<typeof Red, typeof Keyed>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Red, typeof Seven>>().toEqualTypeOf<false>();

// A branch overrides like any link, below a class too, and `valueFor` sets the value.
export const [Titled] = branches(Command, ["title"], (key) => key.length);
expectTypeOf(Titled.title).toEqualTypeOf<number>();
export const [Own] = branches(Mid, ["own"]);
expectTypeOf([Own.own, Own.next({ a: 1 }).table] as const).toEqualTypeOf<readonly ["own", "mid"]>();

// A plain array gives an array, of classes that have one key or the other.
declare const colours: ("red" | "green")[];
export const Colours = branches(Root, colours);
expectTypeOf(Colours.length).toEqualTypeOf<number>();
expectTypeOf(Colours.map((colour) => ("red" in colour ? colour.red : colour.green))).toEqualTypeOf<
  ("red" | "green")[]
>();

// Keys typed `any`, as from parsed JSON, are left to the check at run time.
expectTypeOf(branches(Command, JSON.parse("[]")).map(({ title }) => title)).toEqualTypeOf<
  "cmd"[]
>();

// A symbol key can still be exported once an override or `staticsOf` has copied it.
export const [Marked] = branches(Command, [tag], () => 1);
export const Retitled = Marked.next({ title: "marked" } as const);
export const taggedStatics = staticsOf(Tagged);
expectTypeOf([Retitled[tag], Retitled.title] as const).toEqualTypeOf<readonly [number, "marked"]>();
expectTypeOf(taggedStatics[tag]).toEqualTypeOf<typeof tag>();
expectTypeOf<keyof StaticsOf<typeof Retitled>>().toEqualTypeOf<"hooks" | "title" | typeof tag>();
declare const someSymbol: symbol;
export const [Unnamed] = branches(Root, [someSymbol], () => 1);
expectTypeOf<keyof StaticsOf<typeof Unnamed>>().toEqualTypeOf<symbol>();
expectTypeOf<(typeof Unnamed)[typeof tag]>().toEqualTypeOf<number>();

import { branches, Chainable, contract, staticsOf, type StaticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { InstanceAssignable } from "./assertions.ts";

export class Text {
  static minLength = 0;
  static maxLength = Infinity;
}
export const Root = Chainable(Text);
export const Command = Root.next({ hooks: ["init"], title: "cmd" } as const);
export const Keyed = Chainable(Text, "andThen").andThen({ next: 1 });
export class Mid extends Root.next({ table: "none" }) {
  static override readonly table = "mid";
  static own = 1;
}
export const tag: unique symbol = Symbol("tag");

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

// One key typed `any` is left to the check at run time too.
const [Parsed] = branches(Command, [JSON.parse("0")]);
expectTypeOf(Parsed.title).toEqualTypeOf<"cmd">();

// A contract checks each key against its own value, and not against the other keys.
const [On] = branches(Root.next(contract<{ on?: "on"; off?: "off" }>()), ["on", "off"]);
expectTypeOf(On.on).toEqualTypeOf<"on">();

import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";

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

// Computed keys of both kinds make a link look as if it were not inferred yet. `this` still has the parent's statics.
Command.next((parent) => ({
  [String(parent.title)]: 1,
  [Symbol()]: 1,
  read() {
    expectTypeOf(this.title).toEqualTypeOf<"cmd">();
  },
}));

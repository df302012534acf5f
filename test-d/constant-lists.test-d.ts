import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

// `as const` on a list or a nested object is no retyping of a mutable one.
export class Token {
  private kind = "token";
}
type Json = string | Json[];
export class Widget<Host = object> {
  private static secret = 0;
  static parts: string[] = [];
  static schema: { required: string[]; tokens?: Token[]; extra?: Json } = { required: [] };
  declare host: Host;
}
export const Labelled = Chainable(Widget).next({
  parts: ["label"],
  schema: { required: ["id"], tokens: [new Token()], extra: [] as Json },
} as const);
export class DateLabel extends Labelled<Date> {}
expectTypeOf<DateLabel["host"]>().toEqualTypeOf<Date>();
expectTypeOf<(typeof Labelled.schema.required)[0]>().toEqualTypeOf<"id">();
expectTypeOf<Assignable<typeof Labelled, typeof Widget<object>>>().toEqualTypeOf<true>();
// Another type is still a retyping.
expectTypeOf(Chainable(Widget).next({ parts: [1] } as const).parts).toEqualTypeOf<readonly [1]>();

// On a base that has nothing to lose, the class stands in for it and the tuple stays exact.
export class Command {
  static hooks: string[] = [];
}
const Deploy = Chainable(Command)
  .next({ hooks: ["init"] } as const)
  .next((parent) => ({ hooks: [...parent.hooks, "auth"] }) as const);
expectTypeOf(Deploy.hooks).toEqualTypeOf<["init", "auth"]>();
expectTypeOf<Assignable<typeof Deploy, typeof Command>>().toEqualTypeOf<true>();

import { Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Plugin {
  static version = 1;
  enabled = true;
}

// The caller chooses the shape, and it binds the caller's links.
export function family<Shape extends object>() {
  return Chainable(Plugin).next(contract<Shape>());
}
export const Route = family<{ method: "GET" | "POST" }>();
export const Home = Route.next({ method: "GET" });
expectTypeOf(Home.method).toEqualTypeOf<"GET">();
expectTypeOf(new Home().constructor.method).toEqualTypeOf<"GET" | "POST">();
// @ts-expect-error `method` is missing
new Route();
// @ts-expect-error not a method
Route.next({ method: "PUT" });

// Links may come before and after it, and the base may be generic too.
export function described<Shape extends { title: string }, Base extends new () => object>(
  base: Base,
) {
  return Chainable(base)
    .next({ prefix: "#" })
    .next(contract<Shape>())
    .next({
      describe(): string {
        return this.prefix;
      },
    });
}
export const Page = described<{ title: string; order?: number }, typeof Plugin>(Plugin);
export const About = Page.next({ title: "About" });
expectTypeOf([About.describe(), new About().enabled] as const).toEqualTypeOf<
  readonly [string, boolean]
>();
expectTypeOf<keyof ReturnType<typeof staticsOf<typeof About>>>().toEqualTypeOf<
  "prefix" | "describe" | "title"
>();
// @ts-expect-error `title` is missing
new Page();
// @ts-expect-error not a number
About.next({ order: "first" });

// A function's own links are checked where they come before the generic contract.
export function titled<Shape extends { title: string }>() {
  const Known = Chainable(Plugin).next(contract<{ title: string }>());
  // @ts-expect-error not a string
  Known.next({ title: 1 });
  return Known.next({
    heading() {
      return this.title;
    },
  }).next(contract<Shape>());
}
expectTypeOf(titled<{ title: string; order: number }>().heading()).toEqualTypeOf<string>();

// Part of a shape can be generic, and generic code can meet it.
export function configured<Options extends object>(defaults: Options) {
  const Configurable = Chainable(Plugin).next(contract<{ defaults: Options }>());
  // @ts-expect-error not the caller's options
  Configurable.next({ defaults: 1 });
  return Configurable.next({ defaults });
}
export const Retry = configured({ tries: 3 });
expectTypeOf(new Retry().constructor.defaults).toEqualTypeOf<{ tries: number }>();
// @ts-expect-error not a number
Retry.next({ defaults: { tries: "3" } });

// Generic code can supply the whole shape.
export function filled<Shape extends object>(statics: Shape) {
  return Chainable(Plugin).next(contract<Shape>()).next(statics);
}
expectTypeOf(new (filled({ size: 1 }))().constructor.size).toEqualTypeOf<number>();

// A class or an inline mixin can extend the chain in that function, and another class the result.
export function greeter<Shape extends object>() {
  return class extends Chainable(Plugin).next({ greeting: "hi" }).next(contract<Shape>()) {
    greets = this.enabled;
  };
}
export class Greeter extends greeter<{ title: string }>() {
  static title = "greeter";
}
expectTypeOf([new Greeter().enabled, new Greeter().greets]).toEqualTypeOf<boolean[]>();
expectTypeOf([Greeter.greeting, new Greeter().constructor.title]).toEqualTypeOf<string[]>();
// @ts-expect-error the contract still binds links
Greeter.next({ title: 1 });

export const inline = <Shape extends object>() =>
  Chainable(Plugin)
    .next(contract<Shape>())
    .next(
      (parent) =>
        class extends parent {
          inline = true;
        },
    );
export class Inline extends inline<{ title: string }>().next({ title: "inline" }) {}
expectTypeOf([new Inline().enabled, new Inline().inline]).toEqualTypeOf<boolean[]>();

// On a base that takes any arguments the class is a mixin, and so keeps what depends on the caller's keys.
export declare class Open {
  constructor(...args: any[]);
}
function guarded<Shape extends object>() {
  abstract class Guarded extends Chainable(Open).next(contract<Shape>({ abstract: true })) {}
  return Guarded;
}
// @ts-expect-error `title` is missing
class Untitled extends guarded<{ title: string }>() {}

// So it is where the caller's keys are unset.
const unset = <Shape extends object>() =>
  Chainable(Plugin)
    .next(contract<Shape>({ inherit: false }))
    .next((parent) => class extends parent {});
unset<{ title: string }>().next({ title: "" }) satisfies typeof Plugin;

// A generic mixin may stand between the contract and the class.
const Counted = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    count = 0;
  };
const counted = <Shape extends object>() =>
  class extends Chainable(Plugin).next(contract<Shape>()).next(Counted) {
    static last = true;
  };
expectTypeOf(counted<{ title: string }>().last).toEqualTypeOf<boolean>();

// A mixin on each side of a generic contract is not too complex for the compiler (TS2590).
{
  type Class = new (...args: any[]) => object;
  const Stamped = <Base extends Class>(base: Base) =>
    class extends base {
      at = 1;
    };
  const Paged = <Base extends Class>(base: Base) =>
    class extends base {
      page = 2;
    };
  const model = <Shape extends object>() =>
    Chainable(class {})
      .next(Stamped)
      .next(contract<Shape>())
      .next(Paged);
  class User extends model<{ table: string }>().next({ table: "users" }) {}
  expectTypeOf<[typeof User.table, User["at"], User["page"]]>().toEqualTypeOf<
    [string, number, number]
  >();
}

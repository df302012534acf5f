import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

// A function may name the class being declared, or one that leads back to it.
export class Entity<Id = number> {
  static relations: () => Record<string, new () => Entity>;
  static lazy: Record<string, () => unknown> = {};
  static parse(text: string): unknown {
    return text;
  }
  declare id: Id;
}
export class Owner extends Chainable(Entity).next({
  relations: () => ({ tree: Tree }),
  lazy: { self: () => Owner },
}) {
  owns = true;
}
export class Tree extends Chainable(Entity).next({
  relations() {
    return { owner: Owner, parent: Tree };
  },
}) {
  depth = 1;
}
expectTypeOf(new (Tree.relations().parent)().depth).toEqualTypeOf<number>();
expectTypeOf(new (Owner.lazy.self())().id).toEqualTypeOf<number>();
expectTypeOf<ReturnType<typeof Owner.relations>>().toEqualTypeOf<{ tree: typeof Tree }>();

// A call and `ReturnType` both read the link's function, and other parameters are a retyping.
const Numbers = Chainable(Entity).next({ parse: (text: string) => Number(text) });
expectTypeOf(Numbers.parse("1")).toEqualTypeOf<number>();
expectTypeOf<ReturnType<typeof Numbers.parse>>().toEqualTypeOf<number>();
expectTypeOf(new Numbers<string>().id).toEqualTypeOf<string>();
const Flags = Chainable(Numbers).next({ parse: (text: string) => text === "on" });
expectTypeOf<ReturnType<typeof Flags.parse>>().toEqualTypeOf<boolean>();
expectTypeOf(Chainable(Entity).next({ parse: (n: number) => n }).parse).toEqualTypeOf<
  (n: number) => number
>();

// A static of the base may name a chain on that base.
export class Node {
  static Leaf = Chainable(Node).next({ leaf: true });
}
expectTypeOf(Node.Leaf.leaf).toEqualTypeOf<boolean>();

// Mixins do not read a function that names the class either, in a link or in the base. These are not
// exported, because their declarations would be circular. docs/rare-corners.md has that.
class Named {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a mixin's constraint needs it
  constructor(..._: any[]) {}
  static find() {
    return Leaf;
  }
}
const Stamped = <Base extends typeof Named>(base: Base) =>
  class extends base {
    at = 0;
  };
const Counted = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    count = 0;
  };
class Middle extends Chainable(Named) {}
class Leaf extends Middle.next(Counted)
  .next({ self: () => Leaf })
  .next(Stamped)
  .next(Counted) {}
expectTypeOf([new (Leaf.find())().at, new (Leaf.self())().count]).toEqualTypeOf<number[]>();
export const Dated = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    day = 0;
  };
export class Published extends Chainable(Entity)
  .next(Dated)
  .next({ self: () => Published }) {}
expectTypeOf(new (Published.self())().day).toEqualTypeOf<number>();

// Nor is such a function read where another override rebuilds the base.
export class Described {
  static options = { depth: 0 };
  static related: () => object;
}
export class Parent extends Chainable(Described).next({
  options: { depth: 1 },
  related: () => ({ Parent }),
}) {}
expectTypeOf(Parent.related().Parent.options.depth).toEqualTypeOf<number>();
export class Child extends Chainable(Described).next({
  options: { depth: 1 },
  related() {
    return { arity: Child.related.length };
  },
}) {}
expectTypeOf(Child.related().arity).toEqualTypeOf<number>();

// A primitive of the base's own type can be overridden even where a static is the subclass.
export class Shape {
  static sides?: number;
  declare static fallback: typeof Square;
}
export class Square extends Chainable(Shape).next({ sides: 4 }) {}
expectTypeOf(Square.fallback.sides).toEqualTypeOf<number>();

// A chain that is wrapped again shows its base in a type argument, which later mixins leave unread too.
class Guests {
  static guest() {
    return new Guest();
  }
}
class Guest extends Chainable(Chainable(Guests)).next(Counted).next(Dated) {}
expectTypeOf(Guests.guest().day).toEqualTypeOf<number>();

// A mixin that repeats an object's type has the base left as it is, unread.
const Deep = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    static options = { depth: 9 };
  };
class Nested {
  static options = { depth: 0 };
  declare static fallback: typeof Deepest;
}
class Deepest extends Chainable(Nested).next(Deep) {}
expectTypeOf(Deepest.fallback.options.depth).toEqualTypeOf<number>();

// So does one that repeats the very type of an object that holds functions.
type Hooks = { save: () => void };
const Hooked = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    declare static hooks: Hooks;
    static size = 1;
  };
declare class Saved {
  static hooks: Hooks;
  static fallback: typeof Draft;
}
class Draft extends Chainable(Saved)
  .next({ size: 0 } as const)
  .next(Hooked) {}
expectTypeOf(Draft.fallback.hooks).toEqualTypeOf<Hooks>();

// A mixin that is constrained by the base has a copy of its method, which is known without its return type.
class Accounts {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a mixin's constraint needs it
  constructor(..._: any[]) {}
  static table = "";
  static first() {
    return new Account();
  }
  id = 0;
}
const Sized = <Base extends typeof Accounts>(base: Base) =>
  class extends base {
    static size = 5;
  };
class Account extends Chainable(Accounts).next(Sized) {}
expectTypeOf(Accounts.first()).toEqualTypeOf<Account>();

// A parent that is an intersection, as a mixin by hand makes it, is not read either.
class Visits {
  static latest() {
    return new Visit();
  }
}
class Tracked extends Chainable(Visits) {}
class Visit extends Dated(Tracked).next(Counted) {}
expectTypeOf([Visits.latest().day, Visits.latest().count]).toEqualTypeOf<number[]>();

// A link may name its class before a contract with `inherit: false`, on a generic base too.
{
  class Box<Value = string> {
    value?: Value;
  }
  class Crate extends Chainable(Box)
    .next({ owner: () => Crate })
    .next(contract<{ table: string }>({ checkClasses: true, inherit: false })) {
    static table = "crates";
  }
  expectTypeOf(Crate.owner().table).toEqualTypeOf<string>();
}

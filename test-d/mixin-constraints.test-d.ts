// A mixin's class has the statics of its constraint. They must not pass for statics that it sets.
import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

export type Class<Instance = object> = new (...args: any[]) => Instance;
export declare class Entity {
  static table: string;
  static defaults: object;
  static schema: ReturnType<typeof JSON.parse>;
  static find(): object;
  static boot(): void;
  constructor(...args: any[]);
  id: number;
}
export declare class User extends Entity {
  static defaults: { role: string };
  static roles: string[];
}
export const Soft = <Base extends typeof Entity>(base: Base) =>
  class extends base {
    deleted = false;
  };
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    at = 0;
  };
export const Users = Chainable(User).next({ table: "users", size: 10 } as const);

// A whole class widens nothing that a link or a subclass narrowed, however far above.
export const Trashable = Users.next(Stamped).next(Soft);
expectTypeOf(Trashable.table).toEqualTypeOf<"users">();
expectTypeOf(Trashable.defaults.role).toEqualTypeOf<string>();
expectTypeOf<Assignable<typeof Trashable, typeof Users>>().toEqualTypeOf<true>();
const Listed = Users.next(contract<{ table: "users" | "posts" }>());
expectTypeOf(Listed.next(Soft).table).toEqualTypeOf<"users">();
const Found = Chainable(Entity).next({ find: () => ({ count: 1 }) });
expectTypeOf(Found.next(Soft).find().count).toEqualTypeOf<number>();
export const soft = <Base extends typeof Entity>(base: Base) =>
  Chainable(base)
    .next({ table: "t" } as const)
    .next(Soft);
expectTypeOf(soft(User).table).toEqualTypeOf<"t">();

// What such a mixin sets still wins: a link's own key, a narrower type, and a static typed `any`.
const Paged = <Base extends typeof Entity>(base: Base) =>
  class extends base {
    static size = 50;
    static override schema = { version: 1 };
    static override find() {
      return { page: 1 };
    }
  };
const Pages = Users.next(Stamped).next(Paged);
expectTypeOf([Pages.size, Pages.table] as const).toEqualTypeOf<readonly [number, "users"]>();
expectTypeOf(Chainable(Entity).next(Paged).schema).toEqualTypeOf<{ version: number }>();
expectTypeOf<ReturnType<typeof Pages.find>>().toEqualTypeOf<{ page: number }>();

// A class with no static method is known by having all its statics there.
export declare class Shape {
  static sides: number;
  static color: string;
  constructor(...args: any[]);
  area: number;
}
const Drawn = <Base extends typeof Shape>(base: Base) => class extends base {};
const Square = Chainable(Shape).next({ sides: 4 } as const);
expectTypeOf(Square.next(Drawn).sides).toEqualTypeOf<4>();

// A chain is a whole class too, and brings its links' statics.
export const Sized = Chainable(Entity).next({ size: 0 });
const Measured = <Base extends typeof Sized>(base: Base) => class extends base {};
expectTypeOf(Sized.next({ size: 3 } as const).next(Measured).size).toEqualTypeOf<3>();

// These are no whole class, so they set every static that they have.
const Both = <Base extends Class>(base: Base) =>
  class extends base {
    static sides = 3;
    static color = "red";
  };
expectTypeOf(Square.next(Both).sides).toEqualTypeOf<number>();
const Data = <Base extends Class<Entity>>(base: Base) =>
  class extends base {
    static table = "data";
    static defaults = {};
  };
expectTypeOf(Users.next(Data).table).toEqualTypeOf<string>();
const Method = <Base extends Class<Entity>>(base: Base) =>
  class extends base {
    static table = "method";
    static find() {
      return { page: 1 };
    }
  };
expectTypeOf(Users.next(Method).table).toEqualTypeOf<string>();
const OnChain = <Base extends Chainable<Class>>(base: Base) =>
  class extends base {
    static size = 50;
  };
expectTypeOf(Users.next(OnChain).size).toEqualTypeOf<number>();

// An optional static in a constraint keeps its type, and a contract does not blame it.
const Optional = <Base extends Class & { table?: string }>(base: Base) => class extends base {};
expectTypeOf(Listed.next(Optional).table).toEqualTypeOf<"users">();

// Nor does it blame a copy that is neither wider nor narrower than the contract's type.
const Sides = Square.next(contract<{ sides: 4 | "many" }>());
expectTypeOf(Sides.next(Drawn).sides).toEqualTypeOf<4>();

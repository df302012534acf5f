// Without `strictNullChecks`, the compiler infers a generic mixin's class from its constraint, not from the parent.
import { Chainable, contract } from "constructor-chain";
import { type Class, exact } from "./assertions.ts";

declare class Entity {
  static table: string;
  static find(): string;
  id: number;
  constructor(...args: any[]);
}
const Parent = Chainable(Entity).next({ limit: 10 });
const Paged = <Base extends Class>(base: Base) =>
  class extends base {
    static size = 50;
    page = 1;
  };

const Sized = Parent.next({ size: 10 } as const).next(Paged);
exact<typeof Sized.size, number>(true);
exact<typeof Sized.limit, number>(true);

// A constraint may have a brand that the parent's instances lack.
const Stamped = <Base extends Chainable<typeof Entity, { limit: number }>>(base: Base) =>
  class extends base {
    at = 0;
  };
declare const Plain: Chainable<typeof Entity, { limit: number }, { plainInstances: true }>;
const stamped = new (Plain.next(Stamped))();
exact<typeof stamped.at, number>(true);
const Ranked = <Base extends Chainable<typeof Entity, { limit: number }>>(base: Base) =>
  base.next({ rank: 1 });
const ranked = Plain.next(Ranked).rank;
exact<typeof ranked, number>(true);

declare class Row {
  static table: string;
  static key: string;
  id: number;
  constructor(...args: any[]);
}
const Own = Chainable(Row).next(contract<{ table: string }>({ inherit: false }));

// A mixin's link overrides an earlier one.
{
  const big = <Base extends Class>(base: Base) => Chainable(base).next({ size: 100 });
  const Big = Chainable(class {})
    .next({ size: 1 } as const)
    .next(big);
  exact<typeof Big.size, number>(true);
}

// Two mixins make links on a chain with plain instances.
{
  const a = <Base extends Class>(base: Base) => Chainable(base).next({ a: 1 });
  const b = <Base extends Class>(base: Base) => Chainable(base).next({ b: 1 });
  const Both = Chainable(Row, { plainInstances: true }).next(a).next(b);
  exact<typeof Both.b, number>(true);
}

// A mixin that sets all of the base's statics supplies them.
{
  const Archive = <Base extends Class<Row>>(base: Base) =>
    class extends base {
      static table = "a";
      static key = "id";
    };
  new (Own.next(Archive))();
}

// A mixin that only needs them does not.
{
  const Soft = <Base extends typeof Row>(base: Base) =>
    class extends base {
      deleted = false;
    };
  // @ts-expect-error `table` is only the default
  new (Own.next(Soft))();
}

// A contract checks what a mixin sets.
{
  const Archive = <Base extends Class<Row>>(base: Base) =>
    class extends base {
      static table = "a";
      static key = "id";
    };
  const Fixed = Chainable(Row)
    .next({ table: "t" } as const)
    .next(contract<{ table: "t" }>());
  // @ts-expect-error its `table` is any string
  Fixed.next(Archive);
}

// An inline mixin below a class leaves the base's functions unevaluated.
{
  class Base {
    static guest() {
      return new Leaf();
    }
  }
  class Middle extends Chainable(Base).next({ size: 1 }) {}
  class Leaf extends Middle.next(
    (parent) =>
      class extends parent {
        own = 1;
      },
  ) {}
  exact<Leaf["own"], number>(true);
}

// An inline mixin on a generic contract leaves the base's functions unevaluated.
{
  class Base {
    // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a mixin's base needs it
    constructor(..._: any[]) {}
    static guest() {
      return new Leaf();
    }
  }
  const family = <Shape extends object>() =>
    Chainable(Base)
      .next(contract<Shape>())
      .next(
        (parent) =>
          class extends parent {
            own = 1;
          },
      );
  class Leaf extends family<{ table: string }>().next((parent) => class extends parent {}) {
    static table = "leaf";
  }
  exact<Leaf["own"], number>(true);
}

// Without `strictNullChecks`, the compiler types a generic mixin as applied to its constraint.
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { exactHelper } from "./twin-table/compile.ts";

const editor = createEditor({ strictNullChecks: false });
const prelude = `${imports} ${exactHelper}
  type Class<Instance = object> = new (...args: any[]) => Instance;
  class Row { static table = ""; static key = ""; id = 0; constructor(..._: any[]) {} }
  const Own = Chainable(Row).next(contract<{ table: string }>({ inherit: false }));`;

it.each(
  Object.entries({
    "a mixin's link overrides an earlier one": `
      const big = <Base extends Class>(base: Base) => Chainable(base).next({ size: 100 });
      const Big = Chainable(class {}).next({ size: 1 } as const).next(big);
      exact<typeof Big.size, number>(true);`,
    "two mixins make links on a chain with plain instances": `
      const a = <Base extends Class>(base: Base) => Chainable(base).next({ a: 1 });
      const b = <Base extends Class>(base: Base) => Chainable(base).next({ b: 1 });
      const Both = Chainable(Row, { plainInstances: true }).next(a).next(b);
      exact<typeof Both.b, number>(true);`,
    "a mixin that sets all of the base's statics supplies them": `
      const Archive = <Base extends Class<Row>>(base: Base) => class extends base { static table = "a"; static key = "id"; };
      new (Own.next(Archive))();`,
    "a mixin that only needs them does not": `
      const Soft = <Base extends typeof Row>(base: Base) => class extends base { deleted = false; };
      // @ts-expect-error
      new (Own.next(Soft))();`,
    "a contract checks what a mixin sets": `
      const Archive = <Base extends Class<Row>>(base: Base) => class extends base { static table = "a"; static key = "id"; };
      // @ts-expect-error
      Chainable(Row).next({ table: "t" } as const).next(contract<{ table: "t" }>()).next(Archive);`,
    "an inline mixin below a class leaves the base's functions unread": `
      class Base { static guest() { return new Leaf(); } }
      class Middle extends Chainable(Base).next({ size: 1 }) {}
      class Leaf extends Middle.next((parent) => class extends parent { own = 1; }) {}
      exact<Leaf["own"], number>(true);`,
    "a class below a class that met `inherit: false`": `
      class Box { static table = ""; protected static salt = 1; }
      const Checked = Chainable(Box).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));
      class User extends Checked { static table = "users"; }
      class Admin extends User.next({ role: "admin" }) {}
      // @ts-expect-error
      class Forgot extends Checked {}`,
    "such a static stays unset below a class, where nothing shows that it was supplied": `
      class Middle extends Chainable(Date).next(contract<{ now(): number }>({ inherit: false })) {}
      // @ts-expect-error
      new (Middle.next({}))();`,
    "an inline mixin on a generic contract leaves the base's functions unread": `
      class Base { constructor(..._: any[]) {} static guest() { return new Leaf(); } }
      const family = <Shape extends object>() => Chainable(Base).next(contract<Shape>()).next((parent) => class extends parent { own = 1; });
      class Leaf extends family<{ table: string }>().next((parent) => class extends parent {}) { static table = "leaf"; }
      exact<Leaf["own"], number>(true);`,
  }),
)("%s", (_, program) => {
  expect(editor.errors(prelude + program)).toEqual([]);
});

// A library with each form that a declaration file can take. `npm run freeze` emits it for a release, and
// test/twin-table/released-table.ts uses every emitted file. Add to it with each feature.
import {
  Chainable,
  type CheckClasses,
  contract,
  deferStatics,
  requireStatics,
  staticsOf,
} from "constructor-chain";

export type Class = new (...args: any[]) => object;
export class Row<Id = number> {
  static tag = "row";
  declare id: Id;
}
export const Sized = <Base extends Class>(base: Base) =>
  class extends base {
    static size = 50;
    static hooks = { save: () => "sized" };
    at = 0;
  };

export const Model = Chainable(Row)
  .next({ size: 10 } as const)
  .next(contract<{ table: string }>());
export const Plain = Chainable(Row, { key: "with", plainInstances: true }).with({ size: 1 });
export const Mixed = Model.next(Sized);
export const Inline = Model.next(
  (parent) =>
    class extends parent<string> {
      at = 0;
    },
);
export const Unset = Chainable(Row).next(contract<{ tag: string }>({ inherit: false }));
export const sized = <Base extends Class>(base: Base) => Chainable(base).next({ size: 1 });

export const Guarded = Chainable(Row).next(contract<{ table: string }>({ abstract: true }));
export abstract class Middle extends Guarded {}

export const Checked = Chainable(Row).next(
  contract<{ table: string; tag: string }>({ checkClasses: true, inherit: false }),
);
export const CheckedMixed = Checked.next(Sized);
export const ByHand = Sized(
  Chainable(Date).next(contract<{ table: string }>({ checkClasses: true })),
);

export abstract class SoftBase<Id> extends deferStatics(Checked)<Id> {}
export const Soft = requireStatics(SoftBase);

// Each of these makes the compiler name the types in its comment, which none of the above does.

/** `LinkThis` and `ChainState` */
export const Fluent = Model.next({
  self() {
    return this;
  },
});

/** `Unfinished` */
export const GuardedByHand = Sized(Guarded);

/** `Finished` */
export const FinishedByHand = Object.assign(Middle.next({ table: "orders" }), { version: 1 });

/** `Undeclared` */
export const undeclared = ByHand.table;

/** `StaticsOf` */
export const rulesOf = <Chain extends Chainable<Class>>(chain: Chain) => staticsOf(chain);

/** `MissingKeys` */
export const family = <Shape extends object>() => Chainable(Row).next(contract<Shape>());

/** `CheckClassesPart`, with the names of its parts */
export const checkedFamily = <Shape extends object>() =>
  Sized(Chainable(Date, { plainInstances: true }).next(contract<Shape>({ checkClasses: true })));

/** `SameClassParts`, with its key */
export const soften = <Chain extends Chainable<Class, {}, "next", CheckClasses>>(chain: Chain) =>
  class extends deferStatics(chain) {
    deleted = false;
  };

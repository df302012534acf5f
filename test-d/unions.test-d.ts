import { branches, Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

declare const flag: boolean;
export class Row {
  static level = 0;
  id = 0;
}
export const Model = Chainable(Row).next(contract<{ table: string }>());

// A choice between two chains keeps the contract of each.
// @ts-expect-error missing on both sides
new (flag ? Model.next({ pool: 1 } as const) : Model.next({ pool: 9 } as const))();
// @ts-expect-error missing on one side
new (flag ? Model.next({ pool: 1, table: "t" } as const) : Model.next({ pool: 9 } as const))();
const Either = flag
  ? Model.next({ table: "t" })
  : Chainable(Row).next(contract<{ team: string }>()).next({ team: "web" });
expectTypeOf(new (Either.next({ more: 1 }))().id).toEqualTypeOf<number>();
// @ts-expect-error the first side's contract
Either.next({ table: 1 });
// @ts-expect-error the second side's contract
Either.next({ team: 1 });
// @ts-expect-error for a branch too
branches(Either, ["team"], () => 1);
// The chain method can still be called below one more contract.
const Hinted = Either.next(contract<{ hint?: string }>());
expectTypeOf(Hinted.next({ hint: "h" }).hint).toEqualTypeOf<string>();
// The contract of one member binds, even where the other has none, or is its parent.
export const Free = Chainable(Row).next({ pool: 1 });
export const Bound = Free.next(contract<{ team?: string }>());
declare const FreeOrBound: typeof Free | typeof Bound;
// @ts-expect-error the second member's contract
FreeOrBound.next({ team: 1 });
export class FreeClass extends Chainable(Row) {}
export class BoundClass extends FreeClass.next(contract<{ team?: string }>()) {}
declare const EitherClass: typeof FreeClass | typeof BoundClass;
// @ts-expect-error below classes too
EitherClass.next({ team: 1 });
export class Teamed extends Model.next(contract<{ team?: string }>()) {}
export class Sized extends Teamed.next(contract<{ size?: number }>()) {}
declare const ParentOrChild: typeof Teamed | typeof Sized;
// @ts-expect-error and where the child's contract adds to its parent's
ParentOrChild.next({ size: "big" });

// An unfinished member is noticed on an overloaded base.
const Day = Chainable(Date).next(contract<{ table: string }>());
// @ts-expect-error missing on one side
new (flag ? Day.next({ pool: 1, table: "t" } as const) : Day.next({ pool: 9 } as const))(0);

// Below a mixin, the union still narrows.
const Stamped = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    at = 0;
  };
const Mixed = (
  flag
    ? Chainable(Row).next({ kind: "a", a: 1 } as const)
    : Chainable(Date).next({ kind: "b" } as const)
).next(Stamped);
if (Mixed.kind === "a")
  expectTypeOf([Mixed.a, new Mixed().id] as const).toEqualTypeOf<readonly [1, number]>();

// `abstract: true`: only an abstract class may extend the chain until it is finished.
import {
  type Abstract,
  branches,
  Chainable,
  type Contract,
  contract,
  staticsOf,
} from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable, InstanceAssignable } from "./assertions.ts";

export type Class = new (...args: any[]) => object;
export interface Mapping {
  table: string;
  key: string;
  size?: number;
}
export class Row {
  id = 0;
}
export const mapped = contract<Mapping>({ abstract: true });
export const Model = Chainable(Row).next(mapped);
export const met = { table: "t", key: "id" };
export type AbstractClass = abstract new (...args: any[]) => object;
export function Stamped<Base extends AbstractClass>(base: Base) {
  abstract class Made extends base {
    at = 0;
  }
  return Made;
}
export function Supplying<Base extends AbstractClass>(base: Base) {
  abstract class Made extends base {
    static table = "mixed";
    static key = "id";
  }
  return Made;
}
export const Concrete = <Base extends Class>(base: Base) => class extends base {};

// A concrete class is refused, whatever stands between.
export abstract class Timed extends Model {
  time = 0;
}
export abstract class Keyed extends Timed.next({ key: "id" }).next(Stamped) {}
// @ts-expect-error nothing supplied
class None extends Model {}
// @ts-expect-error half supplied
class Half extends Model.next({ key: "id" }) {}
// @ts-expect-error the types cannot see a class body
class Body extends Model {
  static table = "t";
  static key = "id";
}
// @ts-expect-error a class expression
const Expression = class extends Model {};
// @ts-expect-error below a mixin
class Mixed extends Model.next(Stamped) {}
// @ts-expect-error below one whose class is concrete
class MixedToo extends Model.next(Concrete) {}
// @ts-expect-error below one that was applied by hand
class ByHand extends Stamped(Model) {}
// @ts-expect-error below an abstract class
class Below extends Timed {}
// @ts-expect-error below that and a link, which lacks other keys than the class did
class Linked extends Timed.next({ key: "id" }) {}
// @ts-expect-error below two classes, a link and a mixin
class Deep extends Keyed.next({ size: 1 }).next(Stamped) {}
// @ts-expect-error below a branch
class Branch extends branches(Timed, ["key"])[0] {}
// @ts-expect-error wrapped again under another key
class Wrapped extends Chainable(Timed, "with").with({ key: "id" }) {}
// @ts-expect-error a static that is `undefined` is missing
class Blank extends Chainable(Row).next({ table: undefined, key: "id" }).next(mapped) {}
// @ts-expect-error `new` is refused as without the option
new Model();

// A link, a branch, a mixin or the base finishes it.
export class User extends Model.next(met) {}
export class Order extends Keyed.next({ table: "orders" }) {}
export class Refund extends Order.next(Stamped).next({ table: "refunds" }) {}
export class Tag extends branches(Keyed, ["table"])[0] {}
export class Note extends Model.next(Supplying) {}
export class Memo extends Timed.next(Supplying) {}
export class Copy extends Timed.next(staticsOf(User)) {}
export class Given extends Chainable(Supplying(Row)).next(mapped) {}
export const Direct = Timed.next(met);
expectTypeOf([new Refund().at, new Tag().time, new Memo().id]).toEqualTypeOf<number[]>();
expectTypeOf(new Order().constructor.table).toEqualTypeOf<string>();

// An abstract class can supply statics in its body, which the next link sees.
export abstract class Supplied extends Model {
  static table = "t";
  static key = "id";
}
export class Seen extends Supplied.next({}) {}

// A finished class pays nothing.
export class Lenient extends Chainable(Row).next(contract<Mapping>()).next(met) {}
expectTypeOf<keyof User>().toEqualTypeOf<keyof Lenient>();
expectTypeOf<keyof Order>().toEqualTypeOf<keyof Lenient | "time" | "at">();
expectTypeOf<keyof User["constructor"]>().toEqualTypeOf<keyof Lenient["constructor"]>();
expectTypeOf<InstanceAssignable<typeof Refund, typeof Timed>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof User, typeof Model>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<typeof Order, typeof Row & Mapping>>().toEqualTypeOf<true>();
export const Annotated: Chainable<typeof Row, typeof met, "next", Mapping> = Model.next(met);
export const Kept: Chainable<typeof Row, {}, "next", Mapping & Abstract<"table" | "key">> = Model;
// @ts-expect-error an annotation can keep the option
class Unkept extends Kept {}
export const Inline = User.next((parent) => class extends parent {});
export const Plain = Chainable(Row, { key: "with", plainInstances: true }).with(mapped);
export abstract class PlainTimed extends Plain {
  time = 0;
}
export class PlainOrder extends PlainTimed.with(met) {}
expectTypeOf<keyof PlainOrder>().toEqualTypeOf<"id" | "time">();
({ id: 1, time: 2 }) satisfies PlainOrder;
({ id: 1, time: 2 }) satisfies PlainTimed;
// @ts-expect-error with plain instances and another key too
class PlainLost extends PlainTimed {}

// Shared methods work as under any contract, and what they make is held to it.
export const Shared = Model.next({
  describe() {
    return this.table;
  },
  keyed<Self extends typeof Model>(this: Self) {
    return this.next({ key: "id" });
  },
});
expectTypeOf(Shared.describe()).toEqualTypeOf<string>();
// @ts-expect-error `table` is missing
class Built extends Shared.keyed() {}
export class Whole extends Shared.keyed().next({ table: "t" }) {}

// A base may be generic, abstract, or take any arguments.
export abstract class Job<Payload> {
  declare payload: Payload;
  abstract run(): void;
}
export const Queued = Chainable(Job).next(mapped);
export abstract class Retried<Payload> extends Queued<Payload> {}
export class Mail extends Retried.next(met)<string> {
  run() {}
}
expectTypeOf(new Mail().payload).toEqualTypeOf<string>();
// @ts-expect-error it has no statics
class Idle extends Queued<string> {
  run() {}
}
// @ts-expect-error the base's own abstract member still counts
class Lazy extends Retried.next(met)<string> {}
export declare class Open {
  constructor(...args: any[]);
  id: number;
}
export abstract class Ajar extends Chainable(Open).next(mapped) {}
export const Ready = Ajar.next((parent) => ({ ...met, was: parent.name }));
export class Opened extends Ready {}
expectTypeOf(new Opened(1, 2).id).toEqualTypeOf<number>();

// With `inherit: false`, the base's default does not count.
export const Strict = Chainable(Supplying(Row)).next(
  contract<Mapping>({ abstract: true, inherit: false }),
);
export abstract class StrictTimed extends Strict {}
// @ts-expect-error it forgot both
class Defaulted extends Strict {}
// @ts-expect-error it forgot `table`
class HalfDefaulted extends StrictTimed.next({ key: "id" }) {}
export class Own extends StrictTimed.next(met) {}
export class OwnByMixin extends Strict.next(Stamped).next(Supplying) {}

// A second contract.
export interface Routed {
  route: string;
}
export const routed = contract<Routed>({ abstract: true });
// @ts-expect-error it is unfinished again
class Unrouted extends User.next(routed) {}
// @ts-expect-error also where a link finished it below an abstract class
class UnroutedToo extends Timed.next(met).next(routed) {}
// @ts-expect-error one that joins an unfinished chain counts, with or without the option
class Joined extends Model.next(contract<Routed>()).next(met) {}
// @ts-expect-error and so does one that was there before
class Earlier extends Chainable(Row).next(contract<Routed>()).next(mapped).next(met) {}
// @ts-expect-error also where the chain was wrapped again in between
class Rejoined extends Chainable(Model).next(contract<Routed>()).next(met) {}
export class Both extends Timed.next(routed).next(met).next({ route: "/" }) {}
// On a finished chain, one without the option is as lenient as ever.
export class InBody extends Model.next(met).next(contract<Routed>()) {
  static route = "/";
}
export class InBodyToo extends Order.next(contract<Routed>()) {
  static route = "/";
}

// In generic code.
export const family = <Shape extends object>() =>
  Chainable(Row).next(contract<Shape>({ abstract: true }));
// @ts-expect-error `route` is missing
class Orphan extends family<Routed>() {}
export class Page extends family<Routed>().next({ route: "/" }) {}
export const modelOf = <Base extends Class>(base: Base) =>
  Chainable(base).next(mapped).next({ key: "id" });
// @ts-expect-error `table` is missing
class Tableless extends modelOf(Row) {}
export class Tabled extends modelOf(Row).next({ table: "t" }) {}
export const finish = <Base extends Class>(base: Base) =>
  class extends Chainable(base).next(mapped).next(met) {};
expectTypeOf(new (finish(Row))().id).toEqualTypeOf<number>();

// The options.
declare const flag: boolean;
expectTypeOf(contract<Routed>({ abstract: false })).toEqualTypeOf<Contract<Routed>>();
expectTypeOf(contract<Routed>({ abstract: undefined })).toEqualTypeOf<Contract<Routed>>();
expectTypeOf(contract<Routed>({ abstract: flag })).toEqualTypeOf<Contract<Routed, true, true>>();
expectTypeOf(contract<Routed>({ abstract: false, inherit: false })).toEqualTypeOf<
  Contract<Routed, false>
>();
expectTypeOf(contract<Routed>({ abstract: true, inherit: flag })).toEqualTypeOf<
  Contract<Routed, false, true>
>();
// @ts-expect-error not a boolean
contract<Routed>({ abstract: "yes" });
// @ts-expect-error no such option
contract<Routed>({ abstract: true, abstracts: true });

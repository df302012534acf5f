// `checkClasses: true`: a class body declares what the chain lacks, with the contract's types.
import {
  branches,
  Chainable,
  type CheckClasses,
  type Contract,
  contract,
  deferStatics,
  requireStatics,
  type WithUnset,
} from "constructor-chain";
import { expectTypeOf } from "expect-type";

export type Class = new (...args: any[]) => object;
export class Row {
  id = 0;
}
export interface Table {
  table: string;
  size?: number;
}
export const on = { checkClasses: true } as const;
export const Model = Chainable(Row).next(contract<Table>(on));

// A static of any form counts, and keeps the type that the class gives it.
export class Field extends Model {
  static table = "fields";
}
export class Constant extends Model {
  static readonly table = "constants";
}
export class Getter extends Model {
  static get table() {
    return "getters";
  }
}
export class Declared extends Model {
  declare static table: string;
}
export class Block extends Model {
  static table: string;
  static {
    this.table = "blocks";
  }
}
export class Method extends Chainable(Row).next(contract<{ make(): Row }>(on)) {
  static make() {
    return new Method();
  }
}
expectTypeOf([Field.table, Getter.table, Declared.table, Block.table]).toEqualTypeOf<string[]>();
expectTypeOf<typeof Constant.table>().toEqualTypeOf<"constants">();
expectTypeOf(Method.make()).toEqualTypeOf<Method>();
expectTypeOf(Field.size).toEqualTypeOf<number | undefined>();
expectTypeOf(new Field().constructor.table).toEqualTypeOf<string>();

// @ts-expect-error it forgot `table`
class Forgot extends Model {}
// @ts-expect-error an abstract class has to declare it too
abstract class Between extends Model {}
// @ts-expect-error a required static has the wrong type
class Numbered extends Model {
  static table = 1;
}
// @ts-expect-error an optional one has, in a grandchild
class Sized extends Field {
  static size = "large";
}
// @ts-expect-error the chain is unfinished
new Model();

// A static of any type is missed.
const needing = <Value>() => Chainable(Row).next(contract<{ value: Value }>(on));
// @ts-expect-error `any`
class NoAny extends needing<ReturnType<typeof JSON.parse>>() {}
// @ts-expect-error `unknown`
class NoUnknown extends needing<unknown>() {}
// @ts-expect-error a template literal
class NoPath extends needing<`/${string}`>() {}
// @ts-expect-error one that may be `undefined`
class NoOption extends needing<string | null | undefined>() {}
// @ts-expect-error a list
class NoList extends needing<readonly string[]>() {}
export class Path extends needing<`/${string}`>() {
  static readonly value = "/";
}
export class Anything extends needing<unknown>() {
  static value = 1;
}
export class Nothing extends needing<string | null>() {
  static value = null;
}
// @ts-expect-error no slash
class BadPath extends needing<`/${string}`>() {
  static value = "path";
}

// Only a template literal type gets a stand-in.
expectTypeOf<
  Extract<
    (typeof Model)["table"] | ReturnType<typeof needing<"a">>["value"],
    { "~unsupplied": true }
  >
>().toBeNever();

// Links and mixins supply a static, or leave it to the class.
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    at = 0;
  };
export const Logged = <Base extends Class>(base: Base) =>
  class extends base {
    static table = "logs";
  };
export const Inline = Model.next(
  (parent) =>
    class extends parent {
      inline = true;
    },
);
export class ByLink extends Model.next({ table: "links", size: 1 } as const) {}
export class ByMixin extends Model.next(Logged) {}
export class ByInline extends Model.next(
  (parent) =>
    class extends parent {
      static table = "inline";
    },
) {}
export class ByBody extends Inline.next(Stamped).next({ size: 1 }) {
  static table = "bodies";
}
expectTypeOf([new ByBody().at, ByBody.size]).toEqualTypeOf<number[]>();
expectTypeOf<Pick<typeof ByLink, "size">>().toEqualTypeOf<{ readonly size: 1 }>();
// @ts-expect-error below a link
class BelowLink extends Model.next({ size: 1 }) {}
// @ts-expect-error below a mixin
class BelowMixin extends Model.next(Stamped) {}
// @ts-expect-error below an inline mixin
class BelowInline extends Inline {}
// @ts-expect-error below a branch
class BelowBranch extends branches(Model, ["old"])[0] {}

// A callback's parent is a finished chain as it is, and an unfinished one cannot be constructed.
const Finished = Model.next({ table: "t" });
Finished.next((parent) => {
  expectTypeOf(parent).toEqualTypeOf<typeof Finished>();
  return {};
});
// @ts-expect-error `table` is missing
Model.next((parent) => ({ sample: new parent() }));

// An unfinished chain passes for its parent, as a builder method needs.
export const Built = Model.next({
  sized<Self extends typeof Model>(this: Self, size: number): Chainable<Self, { size: number }> {
    return this.next({ size });
  },
});
export class Page extends Built.sized(1) {
  static table = "pages";
}
expectTypeOf(Page.sized(2).table).toEqualTypeOf<string>();

// It binds the contracts before it and after it. Without it, nothing is checked.
export const Routed = Chainable(Row).next(contract<{ route: string }>());
export class Unchecked extends Routed {}
// @ts-expect-error `route` is missing
class Earlier extends Routed.next(contract<{}>(on)) {}
// @ts-expect-error `route` is missing
class Later extends Field.next(contract<{ route: string }>()) {}

// With `inherit: false` the default does not count, and the base stays whole.
export abstract class Command<Result = void> {
  static summary = "";
  static flags: Record<string, boolean> = {};
  protected static prefix = "cli";
  abstract run(): Result;
}
export const afresh = { checkClasses: true, inherit: false } as const;
export const Strict = Chainable(Command).next(
  contract<Pick<typeof Command, "summary" | "flags">>(afresh),
);
export class Hello extends Strict<string> {
  static summary = this.prefix;
  static flags = { ...Strict.flags, loud: true };
  run() {
    return "hello";
  }
}
Hello satisfies typeof Command<string>;
// @ts-expect-error `summary` is only the default
abstract class Silent extends Strict {
  static flags = {};
}

// Below an inline mixin it is unset until something supplies it, and then stays supplied.
export class Format {
  static tag = "span";
}
export const Tagged = Chainable(Format).next(contract<{ tag: string }>(afresh));
export const Passed = Tagged.next((parent) => class extends parent {});
// @ts-expect-error the mixin only inherited `tag`
class Untagged extends Passed {}
export class Bold extends Passed.next({ tag: "b" }) {}
export class Italic extends Tagged {
  static tag = "i";
}
export class Bolder extends Bold.next({}) {}
export class Slanted extends Italic.next((parent) => class extends parent {}) {}

// A static that has no default is just missing, also for a second contract.
const Twice = Chainable(Row).next(contract<Table>(afresh)).next(contract<Table>());
// @ts-expect-error `table` is missing
class Neither extends Twice.next((parent) => class extends parent {}) {}

// A shared base class can declare such a static optional, and hand out a link that checks it again.
abstract class Soft extends Twice {
  declare static table?: string;
}
// @ts-expect-error `table` is missing
class Hard extends Soft.next({}) {}

// A default that may be `null` keeps its mark.
class Cached {
  static key: string | null = null;
}
const Keyed = Chainable(Cached).next(contract<{ key: string | null }>(afresh));
// @ts-expect-error `key` is only the default
class Unkeyed extends Keyed.next((parent) => class extends parent {}) {}

// A default whose type is in the way is replaced.
export declare class Defaults {
  static readonly kind: "none";
  static schema: ReturnType<typeof JSON.parse>;
  static path: `/${string}`;
}
const over = Chainable(Defaults);
class Kind extends over.next(contract<{ kind: string }>(afresh)) {
  static kind = "some";
}
// @ts-expect-error the default is `any`
class NoSchema extends over.next(contract<{ schema: object }>(afresh)) {}
// @ts-expect-error so is the contract's type
class NoAnySchema extends over.next(contract<Pick<typeof Defaults, "schema">>(afresh)) {}
// @ts-expect-error the default is a template literal
class NoOwnPath extends over.next(contract<{ path: `/${string}` }>(afresh)) {}

// An annotation keeps the check if it names `CheckClasses`.
export const Annotated: Chainable<typeof Row, {}, "next", Table & CheckClasses> = Model;
// @ts-expect-error `table` is missing
class BelowAnnotation extends Annotated {}
declare const flag: boolean;
expectTypeOf(contract<Table>({ checkClasses: flag })).toEqualTypeOf<
  Contract<Table & CheckClasses>
>();
expectTypeOf(contract<Table>(afresh)).toEqualTypeOf<Contract<Table & CheckClasses, false>>();
expectTypeOf(contract<Table>({ checkClasses: false })).toEqualTypeOf<Contract<Table>>();
// @ts-expect-error choose one
contract<Table>({ abstract: true, checkClasses: true });

// The base keeps its type parameter where the contract is repeated over a marked union of literals.
export class Box<Value> {
  static schema: unknown;
  declare value: Value;
}
export const scoped = contract<{ scope: "a" | "b" }>(afresh);
export abstract class Scoped<Value> extends Chainable(Box).next(scoped)<Value> {
  declare static scope?: "a" | "b";
}
export class Crate extends Scoped.next(scoped)<number> {
  static readonly scope = "a";
}
export class Twin extends Chainable(Box).next(scoped).next(scoped)<number> {
  static readonly scope = "a";
}
expectTypeOf([new Crate().value, new Twin().value]).toEqualTypeOf<number[]>();
// @ts-expect-error `scope` is missing
class Unscoped extends Scoped.next(scoped)<number> {}

// So does a shared base class, over a marked `unknown`.
export const Schemed = Chainable(Box).next(contract<{ schema: unknown }>(afresh));
export class Parcel<Value> extends deferStatics(Schemed)<Value> {}
export class Letter extends requireStatics(Parcel)<string> {
  static schema = 1;
}

// An annotation keeps `inherit: false` if its base is a `WithUnset`.
export const AnnotatedTag: Chainable<
  WithUnset<typeof Format, "tag">,
  {},
  "next",
  { tag: string } & CheckClasses
> = Tagged;
export class Underlined extends AnnotatedTag {
  static tag = "u";
}
// @ts-expect-error `tag` is only the default
class Spanned extends AnnotatedTag {}

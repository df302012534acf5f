// `deferStatics` and `requireStatics`. test/twin-table/shared-base-table.ts crosses every kind of static with
// every route to a leaf.
import {
  Chainable,
  type CheckClasses,
  contract,
  type DeferredStatics,
  deferStatics,
  type RequiredStatics,
  requireStatics,
  staticsOf,
} from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { InstanceAssignable } from "./assertions.ts";

export type Class = new (...args: any[]) => object;
export class Row<Id = number> {
  protected static cache = 0;
  declare id: Id;
}
export interface Statics {
  table: string;
  scope: "team" | "user";
  size?: number;
}
export const on = { checkClasses: true } as const;
export const Model = Chainable(Row).next({ version: 1 }).next(contract<Statics>(on));

const sealed = <Target>(target: Target, _context: ClassDecoratorContext): Target => target;

@sealed
export abstract class SoftBase<Id> extends deferStatics(Model)<Id> {
  static readonly scope: Statics["scope"] = "team";
  protected deleted = false;
  constructor(readonly by: string) {
    super();
  }
  static purge(this: Statics) {
    return this.table;
  }
  where() {
    return this.constructor.table;
  }
}
export const Soft = requireStatics(SoftBase);

// What the shared base class declares counts, and the leaf declares the rest.
export class Post extends Soft<string> {
  static table = "posts";
  static cached = this.cache;
}
expectTypeOf([Post.purge(), new Post("ada").id, new Post("ada").where()]).toEqualTypeOf<string[]>();
expectTypeOf(staticsOf(Post)).toEqualTypeOf<{ version: number }>();
// @ts-expect-error it forgot `table`
class Forgot extends Soft<string> {}
// @ts-expect-error an optional static is held to its type in the shared base class too
class Sized extends deferStatics(Model) {
  static size = "large";
}

// A missing static is optional, and the class stays unfinished.
expectTypeOf(SoftBase.table).toEqualTypeOf<string | undefined>();
// @ts-expect-error `table` may be missing
SoftBase.purge();
// @ts-expect-error so it may on the constant
Soft.table.toUpperCase();
export class Concrete extends deferStatics(Model) {}
// @ts-expect-error it is unfinished
new (deferStatics(Model))();
// @ts-expect-error so is this
new (requireStatics(Concrete))();

// The constant has no brand of its own, and later links have theirs.
expectTypeOf<(typeof Soft)["prototype"]>().toEqualTypeOf<(typeof SoftBase)["prototype"]>();
export const lengthOf = (value: Post | string) =>
  value instanceof Soft ? value.by.length : value.length;
export const Users = requireStatics(Concrete).next({ table: "users", scope: "user" } as const);
export const Teams = requireStatics(Concrete).next({ table: "teams", scope: "team" } as const);
expectTypeOf<InstanceAssignable<typeof Users, typeof Teams>>().toEqualTypeOf<false>();
expectTypeOf<InstanceAssignable<typeof Users, typeof Concrete>>().toEqualTypeOf<true>();
expectTypeOf(new Users().constructor.table).toEqualTypeOf<string>();

// Plain instances stay plain.
export const Plain = Chainable(Row, { plainInstances: true }).next(contract<Statics>(on));
export class PlainBase extends deferStatics(Plain) {}
export const Plainer = requireStatics(PlainBase).next({ table: "t", scope: "user" });
expectTypeOf<keyof InstanceType<typeof Plainer>>().toEqualTypeOf<"id">();

// A generic mixin supplies a static on either name.
export const Logged = <Base extends Class>(base: Base) =>
  class extends base {
    static table = "logs";
  };
export class Team extends deferStatics(Model) {
  static readonly scope = "team";
}
export class Log extends Team.next(Logged) {}
export class Audit extends requireStatics(Team).next(Logged) {}
expectTypeOf([Log.table, Audit.table]).toEqualTypeOf<string[]>();

// So does one that is applied by hand.
class ByHand extends Logged(deferStatics(Chainable(Date).next(contract<Statics>(on)))) {}
class Scoped extends requireStatics(ByHand) {
  static readonly scope = "team";
}
// @ts-expect-error it forgot `scope`
class Unscoped extends requireStatics(ByHand) {}

// A static of the shared base class may name a leaf.
export class Tree extends deferStatics(Model) {
  static root = () => new Branch();
}
export class Branch extends requireStatics(Tree) {
  static table = "branches";
  static readonly scope = "team";
}
expectTypeOf(Branch.root()).toEqualTypeOf<Branch>();

// Both have a type that can be written by hand.
expectTypeOf(deferStatics(Model)).toEqualTypeOf<DeferredStatics<typeof Model>>();
export const Annotated: RequiredStatics<typeof SoftBase> = Soft;
// @ts-expect-error it forgot `table`
class BelowAnnotation extends Annotated<string> {}

// @ts-expect-error it has no chain
deferStatics(Row);
// @ts-expect-error it has no chain
requireStatics(Row);
// @ts-expect-error it has no contract
requireStatics(Chainable(Row));
// @ts-expect-error its contract does not check classes
requireStatics(Chainable(Row).next(contract<Statics>()));
export const Guarded = Chainable(Row).next(contract<Statics>({ abstract: true }));
export abstract class GuardedBase extends deferStatics(Guarded) {}
// @ts-expect-error nor does an abstract one
requireStatics(GuardedBase);
// @ts-expect-error whose own guard stays on
class Unguarded extends deferStatics(Guarded) {}

// In generic code, the chain or its base may be a type parameter.
export function softened<Chain extends Chainable<Class, {}, "next", CheckClasses>>(chain: Chain) {
  class Softened extends deferStatics(chain) {
    deleted = false;
  }
  return requireStatics(Softened);
}
export class Note extends softened(Plain.next({ scope: "team" })) {
  static table = "notes";
}
expectTypeOf(new Note().deleted).toEqualTypeOf<boolean>();
// @ts-expect-error it forgot `table`
class Untitled extends softened(Plain.next({ scope: "team" })) {}

const tabled = <Base extends Class>(base: Base) =>
  requireStatics(
    class extends deferStatics(Chainable(base).next(contract<{ table: string }>(on))) {},
  );
class Day extends tabled(Date) {
  static table = "days";
}
expectTypeOf(new Day().getTime()).toEqualTypeOf<number>();
// @ts-expect-error it forgot `table`
class Night extends tabled(Date) {}

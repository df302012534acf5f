// Mixins in generic code, where the parent, the statics or the contract is not known yet.
import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export type Class<Instance = object> = new (...args: any[]) => Instance;
export class Row {
  static table = "";
  toJSON(): object {
    return {};
  }
}
export class User extends Row {
  override toJSON() {
    return { email: "" };
  }
}
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    at = 0;
  };
export const Paged = <Base extends Class>(base: Base) =>
  class extends base {
    static size = 50;
    page = 1;
  };
export const Root = Chainable(User).next({ size: 10, tag: "none" } as const);

// The statics are generic. Generic code sees the chain through them, and they win for its caller.
export const inline = <Statics extends object>(statics: Statics) =>
  Root.next((parent) => Object.assign(class extends parent {}, statics));
expectTypeOf(inline({ depth: 2 }).depth).toEqualTypeOf<number>();
export declare function having<Statics>(
  statics: Statics,
): <Base extends Class>(base: Base) => Base & Statics;
export function define<Statics>(statics: Statics) {
  const Made = Root.next(having(statics));
  expectTypeOf(Made.table).toEqualTypeOf<string>();
  return Made;
}
expectTypeOf(define({ size: 1 }).size).toEqualTypeOf<number>();

// A value is generic, and turns out to clash with the parent's literal.
export const Tagged =
  <Tag>(tag: Tag) =>
  <Base extends Class<Row>>(base: Base) =>
    class extends base {
      static tag = tag;
      static table = tag;
    };
export function tagged<Tag extends string>(tag: Tag) {
  const Made = Root.next(Tagged(tag));
  expectTypeOf(Made.size).toEqualTypeOf<10>();
  return Made.next({ last: true });
}
expectTypeOf(tagged("a").tag).toEqualTypeOf<"a">();

// The parent is generic, and turns out to clash.
export const paged = <Chain extends Chainable<Class>>(chain: Chain) => chain.next(Paged);
expectTypeOf(paged(Root.next({ size: "all" } as const)).size).toEqualTypeOf<number>();
export const after = <Statics extends object>(statics: Statics) =>
  Chainable(User).next(statics).next(Paged);
expectTypeOf(after({ size: 1 } as const).size).toEqualTypeOf<number>();

// An annotation keeps its order, and a symbol key can be emitted.
export declare function Annotated<Base extends Class<Row>>(
  base: Base,
): Base & Class<Row & { at: number }> & { clock: string };
export const annotated = <Base extends Class<Row>>(base: Base) =>
  Chainable(base).next(Annotated).next({ a: 1 });
expectTypeOf(new (annotated(User))().toJSON()).toEqualTypeOf<{ email: string }>();
export const version = Symbol("version");
export const Versioned = <Base extends Class>(base: Base) =>
  class extends base {
    static [version] = 1;
  };
export const versioned = <Base extends Class>(base: Base) => Chainable(base).next(Versioned);
expectTypeOf(versioned(User)[version]).toEqualTypeOf<number>();

// The contract is generic, and links follow the mixin.
export const family = <Shape extends object>() =>
  Chainable(User).next(contract<Shape>()).next(Paged).next({ a: 1 }).next({ b: 2 }).next({ c: 3 });
const Routed = family<{ route: string }>();
// @ts-expect-error `route` is missing
new Routed();
expectTypeOf([new (Routed.next({ route: "/" }))().page, Routed.c]).toEqualTypeOf<number[]>();

// A base that is inferred below a mixin has its members, also where the mixin overrides.
declare function baseOf<Base, Statics>(chain: Chainable<Base, Statics>): Base;
expectTypeOf(new (baseOf(Root.next(Stamped).next({ a: 1 })))().at).toEqualTypeOf<number>();
expectTypeOf(new (baseOf(Root.next(Paged)))().page).toEqualTypeOf<number>();
const stamped = <Base extends Class>(base: Base) => Chainable(base).next(Stamped);
expectTypeOf(new (baseOf(stamped(User)))().at).toEqualTypeOf<number>();

// Whether a known class descends from a generic parent cannot be told, so it is let through.
export const replaced = <Base extends Class>(base: Base) => Chainable(base).next(() => Root);
expectTypeOf(replaced(User).size).toEqualTypeOf<10>();

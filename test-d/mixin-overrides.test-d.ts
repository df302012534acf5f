// A mixin is a link, so its statics win, and are checked.
import { Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export type Class = new (...args: any[]) => object;
export const Paged = <Base extends Class>(base: Base) =>
  class extends base {
    static size = 50;
    static options = { days: 30 };
  };
export const Fixed = <Base extends Class>(base: Base) =>
  class extends base {
    static readonly size = 1;
  };
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    at = 0;
  };
export class Box<Value = unknown> {
  protected static salt = 1;
  constructor(readonly value: Value) {}
}

// Over a link's static, narrower or unrelated, and the base is not rebuilt.
export const Small = Chainable(Box).next({ size: 10, options: { hard: true }, kept: 1 } as const);
export const Large = Small.next(Paged);
expectTypeOf(staticsOf(Large).size).toEqualTypeOf<number>();
expectTypeOf(Large.options).toEqualTypeOf<{ days: number }>();
expectTypeOf([Large.kept, new Large(1n).value] as const).toEqualTypeOf<readonly [1, bigint]>();
Large.size = 60;
expectTypeOf(Small.next({ size: "all" }).next(Paged).size).toEqualTypeOf<number>();

// Inside a callback, behind other mixins, and under later links.
expectTypeOf(Small.next((parent) => Stamped(Paged(parent))).size).toEqualTypeOf<number>();
expectTypeOf(Small.next(Stamped).next(Paged).next(Stamped).next({}).size).toEqualTypeOf<number>();
expectTypeOf(Large.next({ size: 5 } as const).size).toEqualTypeOf<5>();

// Over the static of a base, of a class and of another mixin. `staticsOf` gains no key.
export class Row {
  static readonly size = 0;
  static options = { hard: true };
}
export const Rows = Chainable(Row).next(Paged);
expectTypeOf(Rows.size).toEqualTypeOf<number>();
expectTypeOf(Rows.options).toEqualTypeOf<{ days: number }>();
expectTypeOf<keyof ReturnType<typeof staticsOf<typeof Rows>>>().toBeNever();
class Day extends Chainable(class {}).next({ size: 7 } as const) {}
expectTypeOf(Day.next(Paged).size).toEqualTypeOf<number>();
expectTypeOf(
  Chainable(class {})
    .next(Fixed)
    .next(Paged).size,
).toEqualTypeOf<number>();
export class Sized<Value> extends Box<Value> {
  static size = "all";
}
expectTypeOf(Chainable(Sized).next(Paged).size).toEqualTypeOf<number>();

// A static that the mixin only needs costs a base nothing, and an optional one keeps its type.
export const Needs = <Base extends Class & { size: string | number; kept?: number }>(base: Base) =>
  class extends base {};
const Needed = Chainable(Sized)
  .next({ kept: 1 } as const)
  .next(Needs);
expectTypeOf([new Needed(1n).value, Needed.kept] as const).toEqualTypeOf<readonly [bigint, 1]>();

// In generic code.
export const paged = <Chain extends Chainable<Class>>(chain: Chain) => chain.next(Paged).next({});
expectTypeOf(paged(Small).size).toEqualTypeOf<number>();

// A callback may return a chain of its own, or the parent.
expectTypeOf(Small.next((parent) => Stamped(parent.next({ size: "" }))).size).toBeString();
expectTypeOf(Small.next((parent) => parent).size).toEqualTypeOf<10>();

// A union of chains keeps its members apart.
declare const Either: typeof Small | typeof Rows;
const EitherStamped = Either.next(Stamped);
expectTypeOf(EitherStamped.size).toEqualTypeOf<number>();
expectTypeOf<keyof InstanceType<typeof EitherStamped> & string>().toEqualTypeOf<"at">();

// @ts-expect-error two literals make the mixin's class `never`
Small.next(Fixed);

// The contract checks a mixin's static, whoever supplied that key before.
const Named = <Base extends Class>(base: Base) =>
  class extends base {
    static size = "large";
  };
const Bound = Chainable(Box).next(contract<{ size: number }>());
class Supplied extends Bound {
  static size = 1;
}
// @ts-expect-error a link
Bound.next({ size: 1 }).next(Named);
// @ts-expect-error a class
Supplied.next(Named);
// @ts-expect-error another mixin
Bound.next(Paged).next(Named);
// @ts-expect-error the base
Chainable(Row).next(contract<{ size: number }>()).next(Named);

// Under the chain key, a mixin may only have something that can be a wrapper of the chain method.
const withNext =
  <Next>(next: Next) =>
  <Base extends Class>(base: Base) =>
    class extends base {
      static next = next;
    };
declare const wrapper: { loose(link: unknown): unknown; exact(link: object): Class };
expectTypeOf(Small.next(withNext(wrapper.loose)).next({ a: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(Small.next(withNext(wrapper.exact)).next({ a: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(Small.next(withNext(Small.next)).next({ a: 1 }).a).toEqualTypeOf<number>();
// @ts-expect-error plain data
Small.next(withNext(2));
// @ts-expect-error a function that makes no class
Small.next(withNext((page: number) => page + 1));
// @ts-expect-error under an earlier key of the chain
Chainable(Small, "with").with(withNext(2));

// A base that a link retyped keeps its instances when the chain is wrapped again.
declare const Open: { new (...args: any[]): { id: number }; size: string };
expectTypeOf(new (Chainable(Chainable(Open).next({ size: 1 })))().id).toEqualTypeOf<number>();

// A mixin that narrows a static, or repeats its type, costs the base nothing either.
export class Counter<Value> extends Box<Value> {
  static size = 0;
}
expectTypeOf(new (Chainable(Counter).next(Fixed))(1n).value).toEqualTypeOf<bigint>();
export declare class Lenient {
  static size: number;
  static get limit(): number;
  static set limit(limit: number | string);
}
Chainable(Lenient).next(Paged).limit = "none";

// Nor does one that only needs the static, though its class has the constraint's wider type for it.
class Pair<Value> extends Box<Value> {
  static readonly size = 2;
}
const Labelled = <Base extends Class & { size: number }>(base: Base) =>
  class extends base {
    static label = String(base.size);
  };
const LabelledPair = Chainable(Pair).next(Labelled);
expectTypeOf(new LabelledPair(1n).value).toEqualTypeOf<bigint>();
expectTypeOf<typeof LabelledPair.size>().toEqualTypeOf<2>();

// Nor does it read the base's other statics, one of which may be the class being declared.
export class Polygon {
  static size: number | string = 0;
  declare static fallback: typeof Triangle;
}
export class Triangle extends Chainable(Polygon).next(Paged) {}
expectTypeOf(Triangle.fallback.size).toEqualTypeOf<number>();

// A narrower type wins over a link's too.
const One = Chainable(Date).next({ size: 0 }).next(Fixed);
expectTypeOf<typeof One.size>().toEqualTypeOf<1>();

// A constant list is writable over a class's mutable one, as in a link, and readonly anywhere else.
export class Command {
  static hooks: string[] = [];
}
export const Audited = <Base extends Class>(base: Base) =>
  class extends base {
    static hooks = ["audit"] as const;
  };
export const Audit = Chainable(Command).next(Audited);
Audit satisfies typeof Command;
expectTypeOf(Audit.hooks).toEqualTypeOf<["audit"]>();
expectTypeOf<keyof ReturnType<typeof staticsOf<typeof Audit>>>().toBeNever();
const Deploy = Chainable(Command).next({ hooks: ["deploy"] } as const);
expectTypeOf(Deploy.next(Audited).hooks).toEqualTypeOf<["audit"]>();
const Loose = Chainable(Date).next({ hooks: ["deploy"] });
expectTypeOf(Loose.next(Audited).hooks).toEqualTypeOf<readonly ["audit"]>();

// A mixin that makes a link as well keeps both.
const Extended = Day.next((parent) => Paged(parent.next({ extra: 1 })));
expectTypeOf(staticsOf(Extended).extra).toEqualTypeOf<number>();
expectTypeOf(Extended.size).toEqualTypeOf<number>();

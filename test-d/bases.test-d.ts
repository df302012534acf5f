import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

// Type parameters and protected statics survive links, overrides, a narrowed default and a rewrap.
export class Box<Value> {
  static size = 0;
  protected static salt = 1;
  constructor(readonly value: Value) {}
}
export const Boxed = Chainable(Box)
  .next({ v: 1 } as const)
  .next({
    v: 2,
    size: 8,
    sample() {
      return new this("text").value;
    },
  } as const);
expectTypeOf(new Boxed("text").value).toEqualTypeOf<string>();
expectTypeOf(Boxed.sample()).toEqualTypeOf<string>();
expectTypeOf(Boxed.size).toEqualTypeOf<8>();
export class NumberBox extends Boxed<number> {
  static peek() {
    return this.salt;
  }
}
expectTypeOf(NumberBox.peek()).toEqualTypeOf<number>();
// @ts-expect-error still protected
Boxed.salt;
export const Rewrapped = Chainable(Boxed).next({ v: "three" } as const);
expectTypeOf(new Rewrapped(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(Rewrapped.v).toEqualTypeOf<"three">();

// Built-ins.
const Table = Chainable(Map).next({ v: 1 });
expectTypeOf(new Table<string, number>().get("k")).toEqualTypeOf<number | undefined>();
const Later = Chainable(Promise).next({ v: 1 });
expectTypeOf(await new Later<1>((resolve) => resolve(1))).toEqualTypeOf<1>();

// Overloads survive even an outright retype.
export const Day = Chainable(Date).next({ now: "never" } as const);
expectTypeOf(Day.now).toEqualTypeOf<"never">();
for (const day of [new Day(), new Day(0), new Day("1970"), new Day(2020, 1, 1)]) {
  expectTypeOf(day.getTime()).toEqualTypeOf<number>();
}
// @ts-expect-error no such overload
new Day(true);

// Abstract stays abstract, with or without a retype.
export abstract class Job {
  static priority = 1;
  constructor(name: string);
  constructor(id: number, retries: number);
  constructor(readonly first: string | number) {}
  abstract run(): void;
}
export const Queued = Chainable(Job).next({ queue: "main" });
export const Urgent = Queued.next({ priority: "high" });
// @ts-expect-error abstract
new Queued("a");
// @ts-expect-error abstract
new Urgent("a");
expectTypeOf<Assignable<typeof Queued, new (name: string) => Job>>().toEqualTypeOf<false>();
// @ts-expect-error `run` is not implemented
class Idle extends Urgent {}
export class Mail extends Urgent {
  run() {}
}
expectTypeOf([new Mail("a").first, new Mail(1, 2).first]).toEqualTypeOf<(string | number)[]>();

// A protected constructor with `this`-typed factories, and hidden members.
export class Vault {
  #secret = 7;
  protected door = 2;
  static level = 0;
  protected constructor(readonly owner: string) {}
  static open<Class extends typeof Vault>(this: Class): Class["prototype"] {
    return new Vault("me");
  }
  reveal() {
    return this.#secret;
  }
}
export const Bank = Chainable(Vault).next({ level: 2 } as const);
expectTypeOf(Bank.open().reveal()).toEqualTypeOf<number>();
// @ts-expect-error protected constructor
new Bank("me");
// @ts-expect-error protected constructor, after a retype too
new (Bank.next({ level: "top" }))("me");
// @ts-expect-error protected member
Bank.open().door;
export class Branch extends Bank {
  constructor() {
    super("us");
  }
  look() {
    return this.door;
  }
}
expectTypeOf(new Branch().look()).toEqualTypeOf<number>();

// An old-style function, typed by its construct signature alone.
declare const Legacy: new (x: number) => { x: number };
export const Modern = Chainable(Legacy).next({ v: 1 });
expectTypeOf(new Modern(1).x).toEqualTypeOf<number>();
declare const value: unknown;
if (value instanceof Modern) expectTypeOf(value.x).toEqualTypeOf<number>();

// A class in mid-chain keeps its statics, constructor and instance members.
export class User extends Chainable(Box).next({ table: "users" } as const)<string> {
  static readonly cached = true;
  constructor(readonly email: string) {
    super(email);
  }
}
export const Admin = User.next({ table: "admins" } as const).next({ rank: 1 } as const);
expectTypeOf([Admin.cached, Admin.table, Admin.rank] as const).toEqualTypeOf<
  readonly [true, "admins", 1]
>();
expectTypeOf<ConstructorParameters<typeof Admin>>().toEqualTypeOf<[email: string]>();
expectTypeOf(new Admin("a@b").email).toEqualTypeOf<string>();
expectTypeOf<Assignable<InstanceType<typeof Admin>, User>>().toEqualTypeOf<true>();
export const Anonymous = class extends Admin {};
expectTypeOf(Anonymous.next({ rank: 2 } as const).rank).toEqualTypeOf<2>();

// A rebuilt `Map` or `Array` can be extended.
export class Lookup extends Chainable(Map).next({ [Symbol.species]: 1 }) {}
expectTypeOf(new Lookup([["a", 1]]).size).toEqualTypeOf<number>();
export class List extends Chainable(Array).next({ of: "none" }) {}
expectTypeOf([List.of, new List(1, 2).length] as const).toEqualTypeOf<readonly [string, number]>();

// An abstract construct signature alone.
declare const Outline: abstract new () => { x: number };
const Sketch = Chainable(Outline).next({ v: 1 });
if (value instanceof Sketch) expectTypeOf(value.x).toEqualTypeOf<number>();

// Each of these narrows a static, so a generic base keeps its type parameter.
export class Names extends Array<string> {
  sorted = false;
}
export class Field<Value> {
  static size = 0;
  static names = new Names();
  static column: { type: StringConstructor } = { type: String };
  static parse(text: string | number) {
    return text;
  }
  constructor(readonly value: Value) {}
}
const Fields = Chainable(Field);
declare const maybe: { size?: 8 };
expectTypeOf(new (Fields.next({ names: new Names() }))(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(new (Fields.next({ column: { type: String } }))(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(
  new (Fields.next({ parse: (text: string) => text }))(1n).value,
).toEqualTypeOf<bigint>();
expectTypeOf(new (Fields.next(maybe))(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(Fields.next(maybe).size).toEqualTypeOf<number>();

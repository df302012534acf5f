import { branches, Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable, InstanceAssignable } from "./assertions.ts";

export interface Route {
  method: "GET" | "POST";
  accepts?(path: string): boolean;
  cache?: { seconds?: number };
}
export interface Owned {
  team: string;
}
export class Box<Value> {
  protected static salt = 1;
  constructor(readonly value: Value) {}
}
export const Handler = Chainable(Box).next(contract<Route>());

// Links are checked as by `satisfies`, in both forms.
export const Home = Handler.next({
  method: "GET",
  prefix: "/",
  accepts(path) {
    expectTypeOf(path).toEqualTypeOf<string>();
    return path.startsWith(this.prefix);
  },
});
expectTypeOf([Home.method, Home.prefix] as const).toEqualTypeOf<readonly ["GET", string]>();
export const Form = Home.next((parent) => ({
  method: "POST",
  accepts: (path) => path === parent.prefix,
}));
expectTypeOf(Form.method).toEqualTypeOf<"POST">();
expectTypeOf(Form.accepts).toEqualTypeOf<(path: string) => boolean>();
// @ts-expect-error wrong value
Home.next({ method: "PUT" });
// @ts-expect-error wrong value, from a callback
Home.next(() => ({ method: "PUT" }));
// @ts-expect-error a required static cannot be `undefined`
Home.next({ method: undefined });
// @ts-expect-error a typo inside a static
Home.next({ cache: { second: 1 } });
// @ts-expect-error a static that the chain has already
Home.next({ team: 1 }).next(contract<Owned>());

// `new` needs the required statics, and the base loses nothing before or after.
// @ts-expect-error `method` is missing
new Handler(1);
// @ts-expect-error `method` is missing
Handler satisfies Route;
expectTypeOf<keyof typeof Handler>().toEqualTypeOf<"prototype" | "next">();
expectTypeOf(new Home("text").value).toEqualTypeOf<string>();
expectTypeOf<Assignable<typeof Home, typeof Handler>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Form, typeof Handler>>().toEqualTypeOf<true>();
const Dated = Chainable(Date).next(contract<Owned>()).next({ team: "time" });
expectTypeOf([new Dated(0).getTime(), new Dated(2020, 1).getTime()]).toEqualTypeOf<number[]>();

// Links may use what later links must supply, and an instance reaches it through `constructor`.
export const Shared = Handler.next({
  read() {
    return [this.method, this.cache?.seconds, new this(1).value] as const;
  },
});
expectTypeOf(Shared.read()).toEqualTypeOf<readonly ["GET" | "POST", number | undefined, number]>();
expectTypeOf(new Home(1).constructor.method).toEqualTypeOf<"GET" | "POST">();
expectTypeOf(new Home(1).constructor.name).toEqualTypeOf<string>();

// Contracts add up.
export const Audited = Home.next(contract<Owned>());
// @ts-expect-error `team` is missing
new Audited(1);
// @ts-expect-error the first still binds
Audited.next({ team: "web", method: "PUT" });
expectTypeOf(new (Audited.next({ team: "web" }))(1).constructor.team).toEqualTypeOf<string>();

// Class syntax can supply the statics, and the contract reaches past it.
export class Upload<Value> extends Handler<Value> {
  static readonly method = "POST";
  static peek() {
    return this.salt;
  }
}
expectTypeOf(new Upload("file").value).toEqualTypeOf<string>();
expectTypeOf(new (Upload.next({ extra: 1 }))(1).value).toEqualTypeOf<number>();
// @ts-expect-error still bound
Upload.next({ cache: 1 });
export class Forgetful extends Handler<number> {}
// @ts-expect-error `method` is still missing
new (Forgetful.next({ extra: 1 }))(1);
expectTypeOf(Upload.next(contract<{ size: 1 | 2 }>()).next({ size: 1 }).size).toEqualTypeOf<1>();

// A base that takes any arguments.
export class Open {
  readonly args: unknown[];
  constructor(...args: any[]) {
    this.args = args;
  }
}
export const OpenOwned = Chainable(Open).next(contract<Owned>());
// @ts-expect-error `team` is missing
new OpenOwned();
export class Web extends OpenOwned {
  static team = "web";
}
expectTypeOf(new Web(1, 2).args).toEqualTypeOf<unknown[]>();

// A static that the base declares and leaves unset, as Objection's `tableName`, can be demanded.
export declare class Declared {
  static team: string;
}
export const Demanding = Chainable(Declared)
  .next({ team: undefined })
  .next(contract<Owned>())
  .next({
    read() {
      return this.team;
    },
  });
// @ts-expect-error `team` is unset
new Demanding();
expectTypeOf(Demanding.read()).toEqualTypeOf<string>();
new (Demanding.next({ team: "web" }))();

// A rewrap, under either key, keeps the contract.
new (Chainable(Handler).next({ method: "GET" }))(1);
// @ts-expect-error bound under the new key
Chainable(Handler, "andThen").andThen({ method: "PUT" });
export const TwoKeys = Chainable(Chainable(Open), "andThen")
  .andThen(contract<Owned>())
  .next({ a: 1 });
// @ts-expect-error bound under the old key
new TwoKeys();

// `staticsOf` and `branches` can meet a contract, or break it.
new (Handler.next(staticsOf(Form)))(1);
expectTypeOf<keyof ReturnType<typeof staticsOf<typeof Audited>>>().toEqualTypeOf<
  "method" | "prefix" | "accepts"
>();
// @ts-expect-error wrong type
OpenOwned.next(staticsOf(Chainable(Open).next({ team: 1 })));
export const [Team, Other] = branches(OpenOwned, ["team", "other"]);
new Team();
// @ts-expect-error `team` is missing
new Other();
// @ts-expect-error wrong value
branches(OpenOwned, ["team"], () => 1);
// @ts-expect-error "method" is not a method
branches(Handler, ["method"]);

// The type can be written by hand.
export const Written: Chainable<typeof Open, { team: string }, "next", Owned> = OpenOwned.next({
  team: "web",
});
// @ts-expect-error bound
Written.next({ team: 1 });

// A contract of optional statics or of a key pattern checks links, and demands nothing.
export const Lenient = Chainable(Open).next(contract<{ hint?: string }>());
new Lenient();
// @ts-expect-error wrong type
Lenient.next({ hint: 1 });
export const Events =
  Chainable(Open).next(contract<{ [key: `on${string}`]: (x: number) => string }>());
new Events();
expectTypeOf(Events.next({ onTap: (x) => x.toFixed(), other: 1 }).onTap).toEqualTypeOf<
  (x: number) => string
>();
// @ts-expect-error wrong type
Events.next({ onTap: 1 });

export class Post extends Chainable(Open).next(contract<{ table: string }>()) {}
// A contract that is added below a class keeps literals, and both contracts bind.
export const Moded = Post.next(contract<{ mode: "on" | "off" }>());
expectTypeOf(Moded.next({ mode: "on" }).mode).toEqualTypeOf<"on">();
// @ts-expect-error the class's contract
Moded.next({ table: 1 });

// A base that is nothing but a construct signature keeps it when an unfinished chain is wrapped again.
declare const Bare: new (id: number) => { id: number };
const Rewrapped = Chainable(Chainable(Bare).next(contract<Owned>())).next({ team: "web" });
expectTypeOf(new Rewrapped(1).id).toEqualTypeOf<number>();

// One that takes any arguments as well is unfinished like any other.
declare const BareOpen: new (...args: any[]) => { id: number };
const OpenUnfinished = Chainable(BareOpen).next(contract<Owned>());
// @ts-expect-error `team` is missing
new OpenUnfinished(1, 2);
class OpenFinished extends OpenUnfinished {}
expectTypeOf<ConstructorParameters<typeof OpenFinished>>().toHaveProperty("length").toBeNumber();
expectTypeOf(new OpenFinished(1, 2).id).toEqualTypeOf<number>();
expectTypeOf(new (Chainable(OpenUnfinished).next({ team: "web" }))().id).toEqualTypeOf<number>();

// What every function has meets a contract, and an index signature binds only later links.
new (Chainable(Open).next(contract<{ name: string }>()))();
const Counts = Chainable(Open).next(contract<Record<string, number>>());
// @ts-expect-error not a number
Counts.next({ a: "1" });
export class Clicks extends Chainable(Open) {
  static onClick = 0;
}
new (Clicks.next(contract<{ [key: `on${string}`]: number }>()))();

// A class below an unfinished chain has exactly the base's parameters, and its default type argument.
export class Point {
  constructor(readonly x: number) {}
}
export class Pinned extends Chainable(Point).next(contract<Owned>()) {}
expectTypeOf<ConstructorParameters<typeof Pinned>>().toEqualTypeOf<[x: number]>();
// @ts-expect-error one argument too many
new Pinned(1, undefined);
export class Text<Value = string> {
  constructor(readonly value: Value) {}
}
export class Caption extends Chainable(Text).next(contract<Owned>()) {}
expectTypeOf(new Caption("a").value).toEqualTypeOf<string>();

// A generic base that takes any arguments is unfinished like any other.
export declare class OpenBox<Value> {
  constructor(...args: any[]);
  value: Value;
}
// @ts-expect-error `team` is missing
new (Chainable(OpenBox).next(contract<Owned>()))();

// A generic method keeps its type parameters, in an object and in a callback, as in a class body.
export const Restorable =
  Chainable(Date).next(
    contract<{ restore?(saved: string): Date; wrap?(value: unknown): unknown[] }>(),
  );
export class Birthday extends Restorable.next({
  restore<Instance extends Date>(this: new (saved: string) => Instance, saved: string): Instance {
    return new this(saved);
  },
}).next(() => ({ wrap: <Value>(value: Value): Value[] => [value] })) {
  guests = 0;
}
expectTypeOf(Birthday.restore("2000")).toEqualTypeOf<Birthday>();
expectTypeOf(Birthday.wrap(1n as bigint)).toEqualTypeOf<bigint[]>();

// Any other member gives its link the very type of the contract as a context.
const Shaped =
  Chainable(Date).next(contract<{ path: `/${string}`; pair: [1, 2]; level: 1 | null }>());
const Rooted = Shaped.next({ path: `/${String(1)}`, pair: [1, 2], level: 1 });
expectTypeOf([Rooted.path, Rooted.pair, Rooted.level] as const).toEqualTypeOf<
  readonly [`/${string}`, [1, 2], 1]
>();

// A contract typed `any` is none.
const Anything = Chainable(Date).next(contract<ReturnType<typeof JSON.parse>>());
expectTypeOf(new Anything().constructor).toEqualTypeOf<Date["constructor"]>();

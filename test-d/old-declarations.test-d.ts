// What was written against the first release keeps compiling.
import { branches, Chainable, staticsOf } from "constructor-chain";
import type * as Public from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";
import * as library from "./old-declarations/library.js";

// Its public types, each with all its parameters.
declare const tag: unique symbol;
type Statics = { readonly a: 1 };
type Day = Public.Chainable<DateConstructor, Statics, "with", { a: number }, [["a", 0]]>;
type Parts = Public.ChainParts<DateConstructor, Statics, "with", unknown, []>;
expectTypeOf<[Day["a"], Parts["class"]["a"], Parts["signature"]["a"]]>().toEqualTypeOf<[1, 1, 1]>();
expectTypeOf<Public.StaticsOf<Day>>().toEqualTypeOf<Statics>();
expectTypeOf<Public.Missing<"b", Day>["a"]>().toEqualTypeOf<1>();
expectTypeOf<Public.Merge<{ a: 0; b: 2 }, Statics, "a">["a" | "b"]>().toEqualTypeOf<1 | 2>();
expectTypeOf<Public.SymbolRecord<typeof tag, 1>[typeof tag]>().toEqualTypeOf<1>();
expectTypeOf<Assignable<Day["with"], Public.ChainMethod>>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<
    InstanceType<Day>,
    Public.Lineage<Statics, []> & Public.ContractInstance<{ a: number }>
  >
>().toEqualTypeOf<true>();
library.isQueued satisfies Public.Contract<library.Queued>;
expectTypeOf(
  Chainable<DateConstructor, "with", unknown>(Date, "with").with({ a: 1 }).a,
).toBeNumber();

// Chains in a declaration file that was built with it.
const Fast = library.Mail.next({ queue: "fast" });
expectTypeOf([Fast.queue, Fast.retries] as const).toEqualTypeOf<readonly ["fast", 3]>();
expectTypeOf(new Fast(1n).payload).toEqualTypeOf<bigint>();
expectTypeOf<Assignable<typeof library.mail, library.Job<string>>>().toEqualTypeOf<true>();
expectTypeOf(staticsOf(library.Urgent)[library.urgent]).toEqualTypeOf<typeof library.urgent>();
expectTypeOf(new (library.Digest.next(library.mailRules))([]).weekly).toEqualTypeOf<boolean>();
// @ts-expect-error `queue` is missing
new library.Unfinished(1);

// A class expression, whose chain method it spelt out.
const Slow = library.Inline.with({ queue: "slow" });
expectTypeOf(Slow.queue).toEqualTypeOf<"slow">();
expectTypeOf<keyof Public.StaticsOf<typeof Slow>>().toEqualTypeOf<"queue" | "zone">();
expectTypeOf(branches(library.Inline, ["red"])[0].with({ a: 1 }).red).toEqualTypeOf<"red">();
// @ts-expect-error the contract still binds
library.Inline.with({ queue: 1 });
// @ts-expect-error one link on, too
Slow.with({ queue: 1 });

// Generic functions.
const Timed = library.timed(Date).next({ timeout: "never" });
expectTypeOf([Timed.timeout, new Timed().started] as const).toEqualTypeOf<
  readonly [string, number]
>();
// @ts-expect-error `queue` is missing
new (library.queued(Date))();
expectTypeOf(
  new (library.queued(Date).next({ queue: "fast" }))().getTime(),
).toEqualTypeOf<number>();
expectTypeOf(library.configured({ retries: 2 as const }).next({ a: 1 }).retries).toEqualTypeOf<2>();

// Step 3: what a mixin's class has to be, and the message if it is not.
import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { MixinCheck } from "../../types/mixin/check.ts";
import type { Assignable } from "../assertions.ts";
import type { Class, Entity, PagedClass, PagedPart, Parent } from "./fixtures.ts";

type Check<Made, Shape = unknown, Key = "next"> = MixinCheck<Made, Parent, Parent, Key, Shape>;
type Says<Checked, Start extends string> = [Checked] extends [{ "~error": infer Message }]
  ? Assignable<Message, `${Start}${string}`>
  : "nothing";

// A subclass has its parent's keys, but for a static index signature, which it does not inherit.
expectTypeOf<Says<Check<typeof Entity>, "A mixin must return a subclass">>().toEqualTypeOf<true>();
declare class Registry {
  static [name: string]: unknown;
}
const Indexed = Chainable(Registry).next({ size: 1 });
type Unindexed = Class & Pick<typeof Indexed, "prototype" | "next" | "size">;
expectTypeOf<
  Says<MixinCheck<Unindexed, typeof Indexed, typeof Indexed, "next", unknown>, "">
>().toEqualTypeOf<"nothing">();

// The other arm of a choice needs the same instances, and the same statics in any type.
expectTypeOf<Check<PagedClass>["prototype"]>().toEqualTypeOf<PagedPart["prototype"]>();
expectTypeOf<Check<PagedClass>["size"]>().toBeUnknown();
declare class Guarded {
  private secret: string;
}
expectTypeOf<
  Assignable<{ prototype: {} }, Check<typeof Guarded & Parent>>
>().toEqualTypeOf<false>();

// Under a contract a static is wrong, or merely wide, whether or not the parent has one.
type Limit<Value> = { new (): object; limit: Value } & Parent;
expectTypeOf<
  Says<Check<PagedClass, { size: string }>, "'size' must have the type">
>().toEqualTypeOf<true>();
expectTypeOf<Says<Check<PagedClass, { size: 50 }>, "'size' is wider">>().toEqualTypeOf<true>();
expectTypeOf<
  Says<Check<Limit<number | string>, { limit: number }>, "'limit' is wider">
>().toEqualTypeOf<true>();

// One of the parent's own type is not the mixin's fault.
expectTypeOf<Says<Check<Limit<number>, { limit: string }>, "">>().toEqualTypeOf<"nothing">();

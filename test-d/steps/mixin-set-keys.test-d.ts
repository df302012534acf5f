// Step 2: which of a mixin's statics it sets, and which are only copies from its constraint.
import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { NeededKeys, SetKeys } from "../../types/mixin/set-keys.ts";
import { type Class, Entity, type Parent } from "./fixtures.ts";

type SetAmong<Statics, From = Parent, Key = "next"> = SetKeys<
  Class<{ id: number }> & { prototype: { id: number } } & Statics,
  From,
  Key,
  unknown
>;

// The parameter is the parent, so it says nothing of the constraint.
expectTypeOf<NeededKeys<Parent>>().toBeUnknown();

// Two signs make a whole class, and one does not: neither a lone method, nor the only static that there is.
expectTypeOf<SetAmong<{ table: string; find(): string }>>().toBeNever();
expectTypeOf<SetAmong<{ find(): string }>>().toEqualTypeOf<"find">();
declare const Lone: Class<{ id: number }> & { table: string };
expectTypeOf<SetAmong<{ table: string }, Chainable<typeof Lone>>>().toEqualTypeOf<"table">();

// A link's function is compared without its return type, so the copy does not displace it.
const Counting = Chainable(Entity).next({ find: () => 1 });
expectTypeOf<SetAmong<{ table: string; find(): string }, typeof Counting>>().toBeNever();

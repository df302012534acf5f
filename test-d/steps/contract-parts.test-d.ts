// A part of a checked chain that has no keys adds nothing, not even an empty object type. That would stay in
// the intersection of every class below, and in its declaration file.
import { expectTypeOf } from "expect-type";
import type { LastingMarks, StaticsToMatch } from "../../types/contract/class-body.ts";
import type { Inherited } from "../../types/contract/probe.ts";
import type { ListUnset, UnsetKeysOf } from "../../types/contract/unset.ts";

expectTypeOf<LastingMarks<never>>().toBeUnknown();
expectTypeOf<keyof LastingMarks<"table">>().toEqualTypeOf<"table">();

expectTypeOf<StaticsToMatch<{ table: string }, never, never>>().toBeUnknown();
expectTypeOf<keyof StaticsToMatch<{ size?: number }, never, never>>().toEqualTypeOf<"size">();

type Supplied = ListUnset<{ table: string }, "table", "next">;
type Forgotten = ListUnset<{ table: string & Inherited }, "table", "next">;
expectTypeOf<keyof Supplied>().toEqualTypeOf<"table">();
expectTypeOf<UnsetKeysOf<Forgotten>>().toEqualTypeOf<"table">();

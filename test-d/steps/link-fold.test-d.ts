// The state after an override. It nests one level deeper, until the links so far are folded into the base.
import { expectTypeOf } from "expect-type";
import type { ChainState } from "../../types/chain/state.ts";
import type { NextState } from "../../types/link/child.ts";
import type { Entity } from "./fixtures.ts";

/** A list with an entry for each of `Count` earlier overrides. */
type Overrides<Count, List extends unknown[] = []> = List["length"] extends Count
  ? List
  : Overrides<Count, [...List, ["size", 1]]>;
type After<Replaced extends unknown[]> = NextState<
  ChainState<typeof Entity, { size: 1; unit: "cm" }, "next", unknown, Replaced>,
  { size: 2 }
>;

type Nested = After<Overrides<29>>;
expectTypeOf<Nested["base"]>().toEqualTypeOf<typeof Entity>();
expectTypeOf<Nested["replaced"]["length"]>().toEqualTypeOf<30>();

type Folded = After<Overrides<30>>;
expectTypeOf<Folded["base"]["~fold"][1]["unit"]>().toEqualTypeOf<"cm">();
expectTypeOf<Folded["statics"]>().toEqualTypeOf<{ size: 2 }>();
expectTypeOf<Folded["replaced"]>().toEqualTypeOf<[]>();

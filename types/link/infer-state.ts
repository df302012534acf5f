// The quick way to a chain's state is its type alias: the compiler infers the type arguments straight
// from that, in generic code too. A class with any other alias, or none, becomes the base of a new
// state, and `ResolveBase` finds out what it is.
import type { Chainable } from "../../src/chainable.ts";
import type { ChainKey } from "../chain/key.ts";
import type { ChainState } from "../chain/state.ts";
import type { LabelIfMissing, Missing } from "../contract/missing.ts";
import type { InferOnly } from "../tricks/infer-only.ts";

/**
 * A pattern that infers from `Chain` under each alias that a link's result can have. Each has a branch
 * of its own, because a union would infer from one member of a union of chains and drop the rest.
 * `Until` is as in `InferOnly`.
 */
export type UnderEachAlias<Chain, Until> = [Until] extends [never]
  ? Chain
  : [Until] extends [never]
    ? Missing<unknown, Chain>
    : LabelIfMissing<Until, Chain>;

/** The state that the chain method under `Key` would infer from `Class`. */
export type StateOf<Class, Key extends ChainKey, ClassShape> =
  Class extends InferOnly<
    UnderEachAlias<
      Chainable<infer Base, infer Statics, infer Options, infer Shape, infer Replaced>,
      infer _Keys
    >,
    infer _Until
  >
    ? // `Options` is still its constraint if nothing was inferred.
      ChainKey extends Options
      ? ChainState<Class, {}, Key, ClassShape, []>
      : ChainState<Base, Statics, Options, Shape, Replaced>
    : never;

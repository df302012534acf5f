// The quick way to a chain's state is its type alias: the compiler infers the type arguments of
// `Chainable` straight from that, in generic code too. A class with any other alias, or with none,
// becomes the base of a new state. `ResolveBase` then finds out what it is.
import type { Chainable } from "../../src/chainable.ts";
import type { ChainKey } from "../chain/key.ts";
import type { ChainState } from "../chain/state.ts";
import type { LabelIfMissing, Missing } from "../contract/missing.ts";
import type { InferOnly } from "../tricks/infer-only.ts";

/**
 * A pattern that infers from `Chain` under each of the three aliases that a link's result can have.
 *
 * Inference looks into every branch of a deferred conditional type, and `WaitFor` keeps these
 * deferred, as in `InferOnly`. The obvious union of the three would infer from one member of a
 * union of chains, and drop the others.
 */
export type UnderEachAlias<Chain, WaitFor> = [WaitFor] extends [never]
  ? Chain
  : [WaitFor] extends [never]
    ? Missing<unknown, Chain>
    : LabelIfMissing<WaitFor, Chain>;

/** The state that the chain method under `Key` would infer from `Class`. */
export type StateOf<Class, Key extends ChainKey, ClassShape> =
  Class extends InferOnly<
    UnderEachAlias<
      Chainable<infer Base, infer Statics, infer Options, infer Shape, infer Replaced>,
      infer _Keys
    >,
    infer _WaitFor
  >
    ? // `Options` is still its constraint if nothing was inferred.
      ChainKey extends Options
      ? ChainState<Class, {}, Key, ClassShape, []>
      : ChainState<Base, Statics, Options, Shape, Replaced>
    : never;

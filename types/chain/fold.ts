// Each override nests the statics one level deeper, and near fifty levels the compiler gives up
// (TS2589). So after thirty overrides, the links so far are packed into a stand-in for the base,
// and the chain starts afresh on that. We call the stand-in a fold. Most chains never get here.
import type { KnownKeys } from "../statics/keys.ts";
import type { MergeOrIntersect } from "../statics/merge.ts";
import type { Get } from "../tricks/get.ts";
import type { Lineage } from "./brand.ts";
import type { ResolvedBase, Updated } from "./resolved-base.ts";
import type { ChainState } from "./state.ts";

/**
 * The fold of a state: its base, its statics and its brand, in one type. If the base is a fold
 * already, the two become one. The `Chainable` itself would do as a base too, but would cost
 * several times more to resolve with each fold.
 */
export type FoldState<
  State extends ChainState,
  Earlier = "~fold" extends KnownKeys<State["base"]>
    ? Get<State["base"], "~fold">
    : [State["base"], {}, unknown],
> = Fold<
  Get<Earlier, 0>,
  MergeOrIntersect<Get<Earlier, 1>, State["statics"]>,
  Get<Earlier, 2> & Lineage<State["statics"], State["replaced"]>,
  // The fold repeats these keys, because `LinkCall` and `MissingKeys` ask a base for its keys
  // without resolving it.
  keyof State["base"] | (keyof State["statics"] & keyof State["shape"])
>;

type Fold<Base, Statics, Brand, Keys extends PropertyKey> = {
  "~fold": [base: Base, statics: Statics, brand: Brand];
} & Record<Keys, {}>;

/**
 * Unpacks a fold. `Resolved` is the base that was in it, and this puts the statics and the brand
 * from its `Contents` back on.
 */
export type ApplyFold<
  Resolved extends ResolvedBase,
  Contents,
  Statics = Get<Contents, 1>,
> = Resolved extends unknown
  ? Updated<
      Resolved,
      Resolved["base"],
      MergeOrIntersect<Resolved["statics"], Statics>,
      Exclude<Resolved["unset"], KnownKeys<Statics>>,
      MergeOrIntersect<Resolved["added"], Statics>,
      Get<Contents, 2>
    >
  : never;

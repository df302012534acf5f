// Each override nests the statics one level deeper, and the compiler stops near fifty. So after
// thirty, the links so far are packed into a stand-in for the base, which we call a fold, and the
// chain starts afresh on that. Most chains never get here.
import type { KnownKeys } from "../statics/keys.ts";
import type { MergeOrIntersect } from "../statics/merge.ts";
import type { Get } from "../tricks/get.ts";
import type { Lineage } from "./brand.ts";
import type { ResolvedBase, Updated } from "./resolved-base.ts";
import type { ChainState } from "./state.ts";

/**
 * The fold of a state. If its base is a fold already, the two become one. The `Chainable` itself would
 * do as a base too, but costs several times more to read with each fold.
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
  // `LinkCall` asks a base for its keys to find what a link overrides, and so does `MissingKeys`.
  keyof State["base"] | (keyof State["statics"] & keyof State["shape"])
>;

type Fold<Base, Statics, Brand, Keys extends PropertyKey> = {
  "~fold": [base: Base, statics: Statics, brand: Brand];
} & Record<Keys, {}>;

/** Puts the links in a fold's `Contents` back on their base, once that is resolved. */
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

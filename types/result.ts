import type { Chainable } from "../src/chainable.ts";
import type { ChainKey } from "./chain-key.ts";
import type { Entries } from "./lineage.ts";
import type { Merge } from "./merge.ts";
import type { Labelled, MissingKeys } from "./missing.ts";
import type { Unpacked } from "./unpacked.ts";

/**
 * A `Chainable`, labelled with what its contract still wants. Passing through here also has the
 * arguments evaluated once, where `Chainable` would evaluate each twice.
 */
export type Result<
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = unknown extends Shape
  ? Chainable<Base, Statics, Key, Shape, Replaced>
  : Labelled<MissingKeys<Base, Statics, Shape>, Chainable<Base, Statics, Key, Shape, Replaced>>;

/**
 * Each override nests the statics one level deeper, and the compiler stops near fifty. So after
 * thirty the chain so far becomes the base of a fresh one, folded into any that was set aside before.
 */
export type Folded<Parent, Base, Statics, Replaced extends unknown[]> = Base extends unknown
  ? Unpacked<Base>["isChain"] extends true
    ? FoldedInto<Unpacked<Base>, Statics, Replaced>
    : Parent
  : never;

type FoldedInto<Earlier extends Unpacked<unknown>, Statics, Replaced extends unknown[]> = Result<
  Earlier["base"],
  Merge<Earlier["statics"], Statics>,
  Earlier["key"],
  Earlier["shape"],
  [
    ...Earlier["replaced"],
    Entries<Earlier["statics"], keyof Earlier["statics"] & keyof Statics>,
    ...Replaced,
  ]
>;

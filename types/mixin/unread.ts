// A static's function may return the class that is being declared, whose base is this chain. Reading its return
// type would be circular, and `Subtract` reads whatever it can reach. These keep it from a mixin's part.
import type { RecordOf } from "../chain/record.ts";
import type { StateOf } from "../link/infer-state.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { IsLinked } from "../tricks/linked.ts";

/**
 * A mixin's part as it stands in the chain, where a later mixin's `Subtract` must not read its functions.
 * `NoInfer` keeps inference out. `Subtract` also compares every part with every other, static by static if
 * they have the same keys. So the part starts with its depth in the chain, in which any two differ at once.
 * That nests the types deeper, so primitive statics go without.
 */
export type Unread<Own, Parent, MethodKey, Depth = RecordOf<Parent, MethodKey>["depth"]> =
  IsEqualNow<Extract<Own[Exclude<keyof Own, "prototype">], object>, never, MethodKey> extends true
    ? NoInfer<Own>
    : NoInfer<Record<MethodKey & PropertyKey, AtDepth<Depth>> & Own>;

/**
 * Every chain method fits this, so it changes nothing but the identity of a type. The `| {}` lets a part fit
 * one at another depth. That union stands behind a function, because an intersection of unions multiplies out:
 * as the property's own type, it would double the compiler's work with each mixin.
 */
type AtDepth<Depth> = { readonly "~key": unknown; readonly "~depth"?: () => Depth | {} };

/**
 * Whether inference finds nothing to read in the type arguments of a chain with this `Base` and these
 * `Statics`. That holds right below an unmarked mixin, where every member is wrapped in `NoInfer` or sealed,
 * and the base is a chain's intersection with no type alias.
 *
 * A mixin's class holds its parent as a type argument, so the next mixin's `Subtract` would reach the
 * parent's functions through it. `Unread` stops that, but nests the types deeper: on every mixin, it
 * would cut the longest row by a third.
 */
export type IsSealed<Base, Statics, Until> = keyof Statics | ("~mixin" & keyof Base) extends never
  ? StateOf<Base, "~noAlias", unknown>["options"] extends "~noAlias"
    ? IsLinked<Base, Until>
    : false
  : false;

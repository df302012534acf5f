// Keeps the compiler from evaluating a mixin's functions too early. own-part.ts explains the names.
//
// A mixin may have `static relations = { parent: () => Tree }`, where `Tree` is the class being
// declared on this very chain. The next mixin's `Subtract` evaluates every return type that it can
// reach. Here that would be circular (TS7023, TS2506). So we wrap the mixin's part in what we call
// a shield.
import type { RecordOf } from "../chain/record.ts";
import type { StateOf } from "../link/infer-state.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { IsLinked } from "../tricks/linked.ts";

/**
 * A mixin's own part, wrapped so that a later `Subtract` does not evaluate its functions. Its
 * members are unchanged.
 *
 * `Subtract` could reach them in two ways. It infers from the part, which `NoInfer` stops. It also
 * compares every part with every other, static by static if the two have the same keys. So the part
 * starts with its depth in the chain, and any two parts differ before their statics are compared.
 *
 * The depth nests the types deeper, so a part with only primitive statics goes without it.
 */
export type Shielded<Own, Parent, MethodKey, Depth = RecordOf<Parent, MethodKey>["depth"]> =
  IsEqualNow<Extract<Own[Exclude<keyof Own, "prototype">], object>, never, MethodKey> extends true
    ? NoInfer<Own>
    : NoInfer<Record<MethodKey & PropertyKey, AtDepth<Depth>> & Own>;

/**
 * Makes two parts at different depths differ. Every chain method fits this type, so it changes
 * nothing else.
 *
 * The `| {}` keeps a part assignable to the same part at another depth. That union stands behind a
 * function, because an intersection of unions multiplies out. As the property's own type, it would
 * double the compiler's work with each mixin.
 */
type AtDepth<Depth> = { readonly "~key": unknown; readonly "~depth"?: () => Depth | {} };

/**
 * Whether a chain is sealed, which means that inference can reach no function through its type
 * arguments, `Base` and `Statics`. That is so right below a mixin with no tag. The chain then has
 * no statics of its own, and its base is a chain's intersection with no type alias, whose members
 * are all shielded or sealed.
 *
 * A mixin's class holds its parent as a type argument. So even a mixin with no function of its own
 * needs the shield, or the next `Subtract` would reach the parent's functions through it. On a
 * sealed chain it can go without. That matters: a shield on every mixin would cut the longest row
 * of mixins by a third.
 */
export type IsSealed<Base, Statics, WaitFor> = keyof Statics | ("~mixin" & keyof Base) extends never
  ? StateOf<Base, "~noAlias", unknown>["options"] extends "~noAlias"
    ? IsLinked<Base, WaitFor>
    : false
  : false;

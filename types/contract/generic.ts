// A generic contract: `contract<Shape>()` in a function whose caller gives `Shape`.
//
// Whatever depends on that type parameter is deferred. If a class extends a deferred indexed
// access, the compiler takes it for a mixin, and gives it the type `typeof Class & Parent`. That
// suits a base whose constructor takes `any[]`, because the two construct signatures then merge. On
// any other base the class is left with two signatures that return different types, and nothing can
// extend it (TS2510).
//
// So on such a base we keep the chain from being deferred. The compiler then sees an ordinary
// class.
import type { Takes } from "../base/rebuild.ts";
import type { IsEqualNow, IsGeneric } from "../tricks/equality.ts";
import type { LabelIfMissing, Missing } from "./missing.ts";
import type { UnsetKeysOf } from "./unset.ts";

/**
 * Whether a chain with a generic contract has to look like an ordinary class. It does if its base
 * is known, and its constructor does not take `any[]`. The `StaticKeys` have to be known too, or a
 * class that extends the chain would not inherit the base's instance members.
 *
 * The answer is deferred while `WaitFor` is generic, as in `Subtract`.
 */
export type NeedsOrdinaryClass<Base, StaticKeys, WaitFor> = IsEqualNow<
  [Takes<Base, any[]>, IsGeneric<StaticKeys, WaitFor>],
  [false, false],
  WaitFor
>;

/**
 * `Chain` under the alias `Missing<Keys, Chain>`, so that a hover shows the `Keys` that it lacks.
 *
 * Mostly this is `LabelIfMissing`, which leaves a finished chain as it is. But that type is an
 * indexed access, and a generic contract defers it. So a chain that has to look like an ordinary
 * class always gets the label, even if nothing turns out to be missing. So does a chain on a
 * generic base, which is deferred already.
 */
export type Labelled<Keys, Chain, Base, Statics, Shape, WaitFor> =
  IsGeneric<keyof Shape, WaitFor> extends false
    ? LabelIfMissing<Keys, Chain>
    : true extends
          | IsGeneric<Base, WaitFor>
          | NeedsOrdinaryClass<Base, keyof Statics | UnsetKeysOf<Base>, WaitFor>
      ? Missing<Keys, Chain>
      : LabelIfMissing<Keys, Chain>;

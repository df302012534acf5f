// In a function whose caller gives the contract, `Shape` is a type parameter, and what depends on it is
// deferred. If a class extends a deferred indexed access, the compiler takes it for a mixin, and gives it
// the type `typeof Class & Parent`. That suits a base that takes `any[]`, whose construct signatures merge.
// On any other base the result has two that return different types, and nothing can extend it (TS2510).
import type { Takes } from "../base/rebuild.ts";
import type { IsEqualNow, IsGeneric } from "../tricks/equality.ts";
import type { LabelIfMissing, Missing } from "./missing.ts";
import type { UnsetKeysOf } from "./unset.ts";

/**
 * Whether a chain with a generic contract has to look like an ordinary class. That takes a known base that
 * is no mixin constructor, and known `StaticKeys`, or a class would not inherit the base's instance members.
 * `Until` is as in `Subtract`.
 */
export type NeedsOrdinaryClass<Base, StaticKeys, Until> = IsEqualNow<
  [Takes<Base, any[]>, IsGeneric<StaticKeys, Until>],
  [false, false],
  Until
>;

/**
 * `Chain`, labelled with the `Keys` that it lacks. `LabelIfMissing` is an indexed access, which a generic
 * contract defers. So an ordinary class is labelled whatever turns out to be missing. So is a chain on a
 * generic base, which is deferred already.
 */
export type Labelled<Keys, Chain, Base, Statics, Shape, Until> =
  IsGeneric<keyof Shape, Until> extends false
    ? LabelIfMissing<Keys, Chain>
    : true extends
          | IsGeneric<Base, Until>
          | NeedsOrdinaryClass<Base, keyof Statics | UnsetKeysOf<Base>, Until>
      ? Missing<Keys, Chain>
      : LabelIfMissing<Keys, Chain>;

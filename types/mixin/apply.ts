// Step 5 of a mixin link: when a marked base is resolved, take the statics that the mixin sets off its parent.
import type { DeepWritable, EraseInside, IsKnownEqual, Narrows } from "../base/narrows.ts";
import type { WritableIfNeeded } from "../base/override.ts";
import type { RebuildIsLossless, Rebuilt } from "../base/rebuild.ts";
import type { ResolvedBase, Updated } from "../chain/resolved-base.ts";
import type { Except, KnownKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { SetKeys } from "./set-keys.ts";
import type { Unread } from "./unread.ts";

/**
 * Joins the mixin to its `Resolved` parent, from which it takes the `Keys` that the mixin sets. With a mixin that
 * sets `size`, the statics `{ table: "users"; size: 10 }` become `{ table: "users" }`, and the base gains `Own`.
 */
export type ApplyMixin<
  Resolved extends ResolvedBase,
  Parent,
  Own,
  ParentFirst,
  MethodKey,
  Needed,
  Keys = SetKeys<Own, Parent, MethodKey, Needed>,
  Retyped = RetypedKeys<Resolved["base"], Own, Keys>,
  Base = [Retyped] extends [never] ? Resolved["base"] : NoInfer<Rebuilt<Resolved["base"], Retyped>>,
  Lists = ConstantListKeys<
    Own,
    Parent,
    Keys & (KnownKeys<Resolved["base"]> | Resolved["overridden"])
  >,
> = Updated<
  Resolved,
  ParentFirst extends true
    ? Base & Unread<Own, Parent, MethodKey>
    : Unread<Own, Parent, MethodKey> & Base,
  Except<Resolved["statics"], Keys> &
    ([Lists] extends [never] ? unknown : DeepWritable<Pick<Own, Lists & keyof Own>, "keep">),
  Exclude<Resolved["unset"], Keys>
>;

/**
 * The statics that lose their `readonly`, as a link's would, so that the class is assignable to its base.
 * A mixin's `tags: readonly ["a"]` gives `"tags"` over a base's `string[]`, and `never` over a `readonly string[]`.
 * The parent's list may be a link's tuple, which says only that the base's is mutable.
 *
 * A static with no constant list is settled first, as the comparison with the parent's reads return types.
 */
type ConstantListKeys<Own, Parent, StaticKey> = StaticKey extends keyof Own & keyof Parent
  ? IsEqualNow<
      Own[StaticKey] extends DeepWritable<Own[StaticKey], "keep">
        ? "kept"
        : Own[StaticKey] extends WritableIfNeeded<
              Own[StaticKey],
              Parent[StaticKey] extends unknown[] ? unknown[] : Parent[StaticKey]
            >
          ? "kept"
          : "writable",
      "writable",
      StaticKey
    > extends true
    ? StaticKey
    : never
  : never;

/**
 * The statics of the base for which it has to be rebuilt: a mixin's `size: string` over `size: number` gives
 * `"size"`. Where a rebuild would lose something, a narrower type is left to the intersection, and so is a
 * wider one, which may be only the mixin's constraint.
 */
type RetypedKeys<Base, Mixin, StaticKey> = StaticKey extends KnownKeys<Base> &
  keyof Base &
  keyof Mixin
  ? IsEqualNow<IsKnownEqual<Base[StaticKey], Mixin[StaticKey]>, true, StaticKey> extends true
    ? never
    : RebuildIsLossless<Base> extends true
      ? StaticKey
      : true extends
            | Narrows<Mixin[StaticKey], EraseInside<Base[StaticKey]>>
            | Narrows<Base[StaticKey], EraseInside<Mixin[StaticKey]>>
        ? never
        : StaticKey
  : never;

// Step 5 of a mixin link: when a tagged base is resolved, take the statics that the mixin sets off
// its parent, so that the mixin's types win. own-part.ts explains the names, and tag.ts the tag.
import type { DeepWritable, EraseInside, IsKnownEqual, Narrows } from "../base/narrows.ts";
import type { WritableIfNeeded } from "../base/override.ts";
import type { RebuildIsLossless, Rebuilt } from "../base/rebuild.ts";
import type { ResolvedBase, Updated } from "../chain/resolved-base.ts";
import type { Except, KnownKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { SetKeys } from "./set-keys.ts";
import type { Shielded } from "./shield.ts";

/**
 * The resolved base below a tagged mixin. `Resolved` is the mixin's parent, resolved. With a mixin
 * that sets `size`, the links' statics `{ table: "users"; size: 10 }` become `{ table: "users" }`,
 * and the base gains `Own`.
 *
 * A static that the mixin sets is no longer unset. If the base itself has that static with another
 * type, the base is rebuilt without it.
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
    ? Base & Shielded<Own, Parent, MethodKey>
    : Shielded<Own, Parent, MethodKey> & Base,
  Except<Resolved["statics"], Keys> &
    ([Lists] extends [never] ? unknown : DeepWritable<Pick<Own, Lists & keyof Own>, "keep">),
  Exclude<Resolved["unset"], Keys>
>;

/**
 * The mixin's constant lists that have to lose their `readonly` for the class to stay assignable to
 * its base, as a link's do. A mixin's `tags: readonly ["a"]` gives `"tags"` over a base's
 * `string[]`, and `never` over a `readonly string[]`.
 *
 * The parent's list may be a link's tuple, such as `["b"]`. That shows only that the base's list is
 * mutable, so we compare with `unknown[]` instead.
 *
 * A static with no constant list in it is settled first. The comparison with the parent's static
 * evaluates return types, and so can be circular.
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
 * The statics for which the base has to be rebuilt: a mixin's `size: string` over the base's
 * `size: number` gives `"size"`.
 *
 * If a rebuild would lose something, such as a type parameter, we do it only for an unrelated type.
 * A narrower type comes out right in the intersection anyway. A wider one may be only a copy from
 * the mixin's constraint.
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

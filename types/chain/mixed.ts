import type { Narrows } from "../base/narrows.ts";
import type { Rebuilt, SurvivesRebuild } from "../base/rebuild.ts";
import type { NamedKeys, RequiredKeys } from "../statics/keys.ts";
import type { Same } from "../tricks/same.ts";

/**
 * What a mixin makes of `Parent`, with the mixin's own part kept apart so that its statics can win.
 * Exported for declaration emit.
 *
 * @example
 * ```ts
 * type Stamped = WithMixin<Chainable<DateConstructor>, { clock: string }>;
 * ```
 */
export type WithMixin<Parent, Mixin> = Parent & {
  [Key in keyof Mixin | "~mixin"]: Key extends keyof Mixin ? Mixin[Key] : Mixin;
};

/** The statics that a mixin sets. An optional one more likely comes from its constraint. */
export type MixinKeys<Mixin, ChainKeys> = Exclude<RequiredKeys<Mixin>, "prototype" | ChainKeys>;

/** `Base`, without those statics that would give the mixin's a wrong type in an intersection. */
export type BaseUnder<Base, Mixin, Keys, Gone = Retyped<Base, Mixin, Keys>> = [Gone] extends [never]
  ? Base
  : Rebuilt<Base, Gone>;

type Retyped<Base, Mixin, Key> = Key extends NamedKeys<Base> & keyof Base & keyof Mixin
  ? Same<Base[Key], Mixin[Key]> extends true
    ? never
    : SurvivesRebuild<Base> extends true
      ? Key
      : true extends Narrows<Mixin[Key], Base[Key]> | Narrows<Base[Key], Mixin[Key]>
        ? never
        : Key
  : never;

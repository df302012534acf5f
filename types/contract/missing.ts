// What a hover says about an unfinished chain. Nothing here changes what compiles.
import type { RequiredKeys } from "../statics/keys.ts";
import type { Linked } from "../tricks/linked.ts";
import type { UnmetKeys } from "./unfinished.ts";
import type { UnsetKeysOf } from "./unset.ts";

/**
 * A chain whose contract still wants `_Keys`. It is the same type as `Chain`, under an alias that
 * lists the keys. We call that alias the label. It is needed because the compiler does not say
 * which property an intersection lacks.
 *
 * Exported for declaration emit.
 */
export type Missing<_Keys, Chain> = Chain & Linked;

/**
 * The keys to list in `Missing`. Those that the links supply are ruled out first, so that they drop
 * out even while the base is generic.
 *
 * Exported for declaration emit.
 */
export type MissingKeys<Base, Statics, Shape, Key = Exclude<RequiredKeys<Shape>, keyof Statics>> =
  Key extends UnsetKeysOf<Base> ? Key : UnmetKeys<Base, {}, Shape, Key>;

/**
 * `Missing<Keys, Chain>`, or just `Chain` if there are no keys.
 *
 * It is an indexed access, because a mixin cannot extend a deferred conditional type. `Chainable`
 * is an indexed access too, and the template literal keeps inference from mistaking one index for
 * the other.
 */
export type LabelIfMissing<Keys, Chain> = {
  complete: Chain;
  incomplete: Missing<Keys, Chain>;
}[`${[Keys] extends [never] ? "complete" : "incomplete"}`];

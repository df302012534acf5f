// What a hover says about an unfinished chain. Nothing here changes what compiles.
import type { RequiredKeys } from "../statics/keys.ts";
import type { Linked } from "../tricks/linked.ts";
import type { UnmetKeys } from "./unfinished.ts";
import type { UnsetKeysOf } from "./unset.ts";

/**
 * A chain whose contract still wants `Keys`. It is the same type under an alias that lists them: when
 * a class typed as an intersection lacks a property, the compiler does not say which.
 * Exported for declaration emit.
 */
export type Missing<_Keys, Chain> = Chain & Linked;

/**
 * The keys to list. The links' are ruled out first, as the base may be generic.
 * Exported for declaration emit.
 */
export type MissingKeys<Base, Statics, Shape, Key = Exclude<RequiredKeys<Shape>, keyof Statics>> =
  Key extends UnsetKeysOf<Base> ? Key : UnmetKeys<Base, {}, Shape, Key>;

/**
 * `Missing<Keys, Chain>`, or just `Chain` if there are no keys. It is an indexed access and not a
 * conditional type, so that a mixin can extend it. The template literal keeps inference from
 * mistaking its index for that of `Chainable`.
 */
export type LabelIfMissing<Keys, Chain> = {
  complete: Chain;
  incomplete: Missing<Keys, Chain>;
}[`${[Keys] extends [never] ? "complete" : "incomplete"}`];

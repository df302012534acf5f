import type { Linked } from "../tricks/linked.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { Lacking } from "./unfinished.ts";
import type { UnsetIn } from "./unset.ts";

/**
 * A chain whose contract still wants `Keys`. It is the same type under a name that lists them: when
 * a class typed as an intersection lacks a property, the compiler does not say which.
 * Exported for declaration emit.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>()); // Missing<"table", Chainable<...>>
 * ```
 */
export type Missing<_Keys, Chain> = Chain & Linked;

/** The statics that `Shape` requires and a chain lacks. Links go first, as the base may be generic. */
export type MissingKeys<Base, Statics, Shape, Key = Exclude<RequiredKeys<Shape>, keyof Statics>> =
  Key extends UnsetIn<Base> ? Key : Lacking<Base, {}, Shape, Key>;

/**
 * A lookup and not a conditional type, so that a mixin can extend it. The template keeps inference
 * from mistaking the index for that of `Chainable`.
 */
export type Labelled<Keys, Chain> = {
  complete: Chain;
  incomplete: Missing<Keys, Chain>;
}[`${[Keys] extends [never] ? "complete" : "incomplete"}`];

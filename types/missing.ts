import type { Chainable } from "../src/chainable.ts";
import type { ChainKey } from "./chain-key.ts";
import type { SomeClass } from "./chain-parts.ts";
import type { RequiredKeys } from "./keys.ts";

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
export type Missing<_Keys, Chain> = Chain & SomeClass;

/** The statics that `Shape` requires and a chain lacks. Links go first, as the base may be generic. */
export type MissingKeys<Base, Statics, Shape> = Exclude<
  Exclude<RequiredKeys<Shape>, keyof Statics | keyof Function>,
  keyof Base
>;

/**
 * A lookup and not a conditional type, so that a mixin can extend it. The template keeps inference
 * from mistaking the index for `PartFor`.
 */
export type Labelled<Keys, Chain> = {
  complete: Chain;
  incomplete: Missing<Keys, Chain>;
}[`${[Keys] extends [never] ? "complete" : "incomplete"}`];

/**
 * A pattern that infers a chain's type arguments under any of its three names. Each has a branch of
 * its own, because a union would infer from one member of a union of chains and drop the rest.
 */
export type UnderAnyName<Base, Statics, Key extends ChainKey, Shape, Replaced extends unknown[]> = [
  Key,
] extends [never]
  ? Chainable<Base, Statics, Key, Shape, Replaced>
  : [Key] extends [never]
    ? Missing<unknown, Chainable<Base, Statics, Key, Shape, Replaced>>
    : Labelled<Base & Statics, Chainable<Base, Statics, Key, Shape, Replaced>>;

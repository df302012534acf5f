/** A class that `Chainable` made, or one that descends from it. */
export type AnyChain = { prototype: { [Symbol.species]: { added: unknown } } };

/**
 * What the links of a chain added: the type that `staticsOf` returns.
 *
 * @example
 * ```ts
 * const Short = Chainable(String).next({ maxLength: 20 } as const);
 * type Rules = StaticsOf<typeof Short>; // { readonly maxLength: 20 }
 * ```
 */
export type StaticsOf<Chain extends AnyChain> = {
  // A lookup, because generic code cannot pass an undecided conditional type on to `next`.
  statics: Chain extends unknown
    ? Current<Chain, Chain["prototype"][typeof Symbol.species]["added"]>
    : never;
}[Chain extends unknown ? "statics" : never];

/** The keys come from the links and the values from the class, as a class body may override one. */
type Current<Chain, Added> = {
  [Key in keyof Added]: Key extends keyof Chain ? Chain[Key] : unknown;
} & unknown;

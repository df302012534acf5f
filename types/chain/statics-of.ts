import type { ChainError } from "../tricks/chain-error.ts";
import type { ChainKeyOf } from "./key.ts";
import type { RecordOf } from "./record.ts";

/** `Class extends AnyChain<Class>` holds for a class that `Chainable` made, and its descendants. */
export type AnyChain<Class> = {
  readonly prototype: {
    chain: unknown;
    other: ChainError<"This class has no chain. Wrap it in Chainable first.">;
  }[Class extends unknown ? (ChainKeyOf<Class> extends never ? "other" : "chain") : never];
};

/**
 * What the links of a chain added: the type that `staticsOf` returns.
 *
 * @example
 * ```ts
 * const Short = Chainable(String).next({ maxLength: 20 } as const);
 * type Rules = StaticsOf<typeof Short>; // { readonly maxLength: 20 }
 * ```
 */
export type StaticsOf<Chain extends AnyChain<Chain>> = {
  // An indexed access, because generic code cannot pass a deferred conditional type on to `next`.
  statics: Chain extends unknown
    ? RecordOf<Chain, ChainKeyOf<Chain>>["added"] extends infer Added
      ? // The keys come from the links and the values from the class, as a class body may override one.
        { [Key in keyof Added]: Key extends keyof Chain ? Chain[Key] : unknown }
      : never
    : never;
}[Chain extends unknown ? "statics" : never];

import type { IsAny } from "../tricks/equality.ts";
import type { UnionToIntersection } from "../tricks/union.ts";

/**
 * The brand on a chain's instances, which exists in types only. Exported for declaration emit.
 *
 * Links add nothing to instances. Without a brand, a parent's instance would be assignable to its
 * child's, and `instanceof` would narrow its other branch to `never`. It is optional because no
 * instance has it, which lets plain data and test doubles fit.
 */
export interface Lineage<Statics, Replaced> {
  // A private member or a symbol of our own could not be written into a consumer's `.d.ts`, and a
  // string key would join the instance's real ones. No instance uses this well-known symbol.
  readonly [Symbol.species]?: BrandValue<Statics, Replaced>;
}

/**
 * The type of the brand's property. A child's holds all that its parent's does and more, which
 * makes the child's instance a subtype of the parent's.
 *
 * It is callable, so that helpers which pick an instance's data properties pass over it. `Statics`
 * is `any` in a declaration file where a link's method returns an instance, because that type would
 * contain itself.
 */
type BrandValue<Statics, Replaced, Entry = Replaced[number & keyof Replaced]> =
  IsAny<Statics> extends true
    ? any
    : {
        (...args: never): void;
        /**
         * Every value that each static has had. Two literals under one key would intersect to
         * `never`, so each stands behind a function.
         */
        readonly everHeld: { [Key in keyof Statics]: () => Statics[Key] } & UnionToIntersection<
          // `["a", 1]` gives `{ a: () => 1 }`.
          Entry extends [infer Key extends PropertyKey, infer Value]
            ? { [Name in Key]: () => Value }
            : never
        >;
        /** Sets a child apart even when it gave a static the type that it had. */
        readonly overrides: Record<keyof Replaced & `${number}`, 0>;
      };

/** What an override replaces: `{ a: 1; b: 2 }` and `"a"` give `["a", 1]`. */
export type Entries<Statics, Keys extends keyof Statics> = Keys extends unknown
  ? [Keys, Statics[Keys]]
  : never;

import type { KnownKeys } from "../statics/keys.ts";
import type { ChainKey } from "./key.ts";

/** What `ResolveBase` finds out about a base: everything that a chain inherits from it. */
export type ResolvedBase =
  // The second member documents the fields. The first is there for TypeScript 5.4, which proves at
  // once that `ResolveBase` fits it. To prove each field of the second would cost several times as
  // much as checking all our other declarations.
  | { [field: string]: any }
  | {
      /** The base, without the statics below. Each member of it is wrapped in `NoInfer`, for `Subtract`. */
      base: unknown;
      /** The statics of earlier links, if they could be taken off the base. Overriding these loses nothing. */
      statics: unknown;
      /** The keys that earlier links added, with their modifiers. `staticsOf` lists these. */
      added: unknown;
      /** The added keys that a class above had before a link overrode them. */
      overridden: unknown;
      /** The keys that hold a chain method. */
      keys: ChainKey;
      /** All the contracts together. */
      shape: unknown;
      /** The names of the options that are on, here or above. See `Flags`. */
      flags: string;
      /** The brands of earlier links that were folded. */
      brand: unknown;
      /** The keys that a contract with `inherit: false` still wants. */
      unset: unknown;
      /** As in `RecordFields`. */
      depth: unknown[];
    };

/** `Old`, with new values for the fields that a mixin, a contract or a fold can change. */
export type Updated<
  Old extends ResolvedBase,
  Base,
  Statics,
  Unset,
  Added = Old["added"],
  Brand = Old["brand"],
> = {
  base: Base;
  statics: Statics;
  added: Added;
  overridden: OverriddenKeys<Old, Added>;
  keys: Old["keys"];
  shape: Old["shape"];
  flags: Old["flags"];
  brand: Brand;
  unset: Unset;
  depth: Old["depth"];
};

/** The new `overridden` field: the old one, and each newly `Added` key that the base has too. */
export type OverriddenKeys<Old extends ResolvedBase, Added> =
  Old["overridden"] | Exclude<KnownKeys<Old["base"]> & keyof Added, keyof Old["added"]>;

import type { RequiredKeys, WithoutIndex } from "../statics/keys.ts";
import type { ChainError, Quoted } from "../tricks/chain-error.ts";
import type { Get } from "../tricks/get.ts";
import type { OnceKnown } from "../tricks/once-known.ts";
import type { Intersect } from "../tricks/union.ts";

/**
 * What a link must satisfy. It may leave statics to later links, but `Partial` alone would also let
 * it set a required one to `undefined`.
 */
export type MeetsContract<New, Shape> = OnceKnown<keyof Shape, Partial<Explained<Shape>>> &
  AllSet<RequiredKeys<New> & DefinedKeys<Shape>>;

/** Refuses `undefined` under each of `Keys`, which an optional property lets through. */
export type AllSet<Keys extends PropertyKey> = OnceKnown<Keys, Record<Keys, {} | null>>;

/** `{ a: 1; b?: 2; c: 3 | undefined }` gives `"a"`. */
export type DefinedKeys<Shape, Key = RequiredKeys<Shape>> = Key extends keyof Shape
  ? undefined extends Shape[Key]
    ? never
    : Key
  : never;

/** The same for the `shape` of each of `Holders`, of which there may be none. */
export type MeetsEach<New, Holders> = OnceKnown<
  Holders,
  [Holders] extends [never]
    ? never
    : MeetsContract<
        New,
        Get<Intersect<Holders extends { shape: infer Shape } ? { shape: Shape } : never>, "shape">
      >
>;

/** What a class must satisfy. A static that is `undefined` counts as still missing. */
export type KeepsContract<Shape> = OnceKnown<
  keyof Shape,
  { [Key in keyof WithoutIndex<Shape>]?: Explained<Shape>[Key & keyof Shape] | undefined } & object
>;

/** The compiler's own message names the two types, but not the key. */
type Explained<Shape> = {
  [Key in keyof Shape]: Shape[Key] | ChainError<BreaksContract<Key>>;
};

export type BreaksContract<Key> = `${Quoted<Key>} must have the type that the contract gives it.`;

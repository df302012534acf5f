import type { Blank, IndexKey, NamedKeys, RequiredKeys } from "./keys.ts";

/**
 * `Old` overridden by `New`, where `Old & New` would be `never`. Exported for declaration emit.
 *
 * @example
 * ```ts
 * type Merged = Merge<{ a: 1; b: 2 }, { a: 3 }>; // { b: 2 } & { a: 3 }
 * ```
 */
export type Merge<Old, New, Shared extends keyof New = keyof Old & keyof New> =
  Blank<New> extends AllPresent<Shared>
    ? keyof Old & IndexKey extends never
      ? keyof Old extends Shared
        ? New
        : // Inference subtracts one union from another in one step, where `Exclude` takes one per
          // key. `null` keeps the compiler from checking `keyof Old` again in the branch.
          keyof Old | null extends Shared | infer Kept
          ? Only<Old, Kept & keyof Old> & New
          : never
      : MergeUncertain<Old, New>
    : MergeUncertain<Old, New>;

type AllPresent<Keys extends PropertyKey> = { [Key in Keys]: 0 } & unknown;

/**
 * `Pick` with no name, which `& unknown` takes away. A hover then shows the statics themselves, and
 * the compiler walks `Source` once, not twice at every level. An import would give it a name again.
 * `NoInfer` saves one more walk, which indexing an intersection starts.
 */
type Only<Source, Keys extends keyof Source> = { [Key in Keys]: NoInfer<Source>[Key] } & unknown;

/**
 * The slower merge, for optional keys and index signatures. Such a key may be absent at run time,
 * so it adds to the old type: `{ a: 1 }` and `{ a?: 2 }` give `{ a: 1 | 2 }`.
 */
type MergeUncertain<Old, New> = {
  [Key in keyof Old as Exclude<Key, RequiredKeys<New>>]: Declares<New, Key> extends true
    ? Old[Key] | Required<New>[Key & keyof New]
    : Old[Key];
} & {
  [
    Key in keyof New as Key extends RequiredKeys<New>
      ? Key
      : Declares<Old, Key> extends true
        ? never
        : Key
  ]: New[Key];
};

/** A name matches a name and an index signature an index signature, so known statics stay exact. */
type Declares<Source, Key extends PropertyKey> = Key extends (
  {} extends Record<Key, 0> ? keyof Source : NamedKeys<Source>
)
  ? true
  : false;

import type { IndexKeys, KeysOnly, KnownKeys, RequiredKeys } from "./keys.ts";

/**
 * `Old` overridden by `New`: `{ a: 1; b: 2 }` and `{ a: 3 }` give `{ b: 2 } & { a: 3 }`, where
 * `Old & New` would be `never`. Exported for declaration emit.
 */
export type Merge<Old, New, Shared extends keyof New = keyof Old & keyof New> =
  KeysOnly<New> extends Record<Shared, 0>
    ? keyof Old & IndexKeys extends never
      ? keyof Old extends Shared
        ? New
        : // Inference subtracts one union from another in one step, where `Exclude` takes one per key.
          keyof Old extends Shared | infer Kept
          ? AnonymousPick<Old, Kept & keyof Old> & New
          : never
      : MergeOptional<Old, New>
    : MergeOptional<Old, New>;

/**
 * `Merge`, but a plain intersection if no key is shared. `Merge` copies properties, and a copy
 * loses a setter's own type.
 */
export type MergeOrIntersect<Old, New> = keyof Old & keyof New extends never
  ? Old & New
  : Merge<Old, New>;

/**
 * `Pick`, without a type alias on the result: the `& unknown` takes that away. A hover then shows
 * the statics themselves. The compiler also walks `Source` only once, where an alias has it walked
 * twice at every level of nesting. Do not export this type, as that would bring the alias back.
 */
type AnonymousPick<Source, Keys extends keyof Source> = { [Key in Keys]: Source[Key] } & unknown;

/**
 * The slower merge, for optional keys and index signatures. Such a key may be absent at run time,
 * which leaves the old value in place. So its type adds to the old one: `{ a: 1 }` and `{ a?: 2 }`
 * give `{ a: 1 | 2 }`. The conditional type keeps this alias out of hovers.
 */
type MergeOptional<Old, New> = New extends unknown
  ? {
      [Key in keyof Old as Exclude<Key, RequiredKeys<New>>]: [
        MatchingKey<Key, KnownKeys<New>, keyof New>,
      ] extends [never]
        ? Old[Key]
        : Old[Key] | Required<New>[Key & keyof New];
    } & RequiredOrUnmatched<New, KnownKeys<Old>, keyof Old>
  : never;

/**
 * The properties of `New` that are taken as they are: the required ones, and the optional ones that
 * `Old` lacks. It is given only the keys of `Old`. Holding `Old` a second time would double the
 * compiler's work with every link.
 */
type RequiredOrUnmatched<New, OldKnownKeys, OldKeys> = {
  [
    Key in keyof New as Exclude<
      Key,
      Exclude<MatchingKey<Key, OldKnownKeys, OldKeys>, RequiredKeys<New>>
    >
  ]: New[Key];
} & unknown;

/**
 * `Key`, if the other object has it too, and otherwise `never`. `Known` is that object's named
 * keys, and `All` includes its index signatures. A named key matches only a named key, so that an
 * index signature leaves the known statics exact.
 */
type MatchingKey<Key extends PropertyKey, Known, All> = Extract<
  Key,
  {} extends Record<Key, 0> ? All : Known
>;

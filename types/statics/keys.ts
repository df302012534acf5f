/**
 * One key of each kind that, in practice, only an index signature has. `keyof T & IndexKeys` is a
 * cheap way to ask whether `T` has one.
 */
export type IndexKeys = "~index" | -1 | typeof Symbol.species;

/** `{ a: 1; b?: 2; [key: string]: unknown }` gives `{ a: 1; b?: 2 }`. */
export type OmitIndexSignature<Source> = {
  [Key in keyof Source as {} extends Record<Key, 0> ? never : Key]: Source[Key];
};

/** `{ a: 1; b?: 2; [key: string]: unknown }` gives `"a" | "b"`, where `keyof` gives `string | number`. */
export type KnownKeys<Source> = keyof Source & IndexKeys extends never
  ? keyof Source
  : keyof OmitIndexSignature<Source>;

/**
 * The keys that are not optional: `{ a: 1; b?: 2; [key: string]: unknown }` gives `"a"`.
 *
 * The conditional type is a cache. The compiler redoes an `as` clause at each `keyof`, but
 * remembers the result of a conditional type. The tuples keep a union in one piece.
 */
export type RequiredKeys<Source> = [Source] extends [unknown]
  ? keyof { [Key in keyof Source as {} extends Pick<Source, Key> ? never : Key]: 0 }
  : never;

/**
 * `Source` with its keys and modifiers, but not its types: `{ readonly a: string; b?: 2 }` gives
 * `{ readonly a: 0; b?: 0 }`.
 *
 * Ask questions about a link's keys of this type. If the compiler evaluates a getter's type while
 * its link is still being checked, the getter silently becomes `any`.
 */
export type KeysOnly<Source> = { [Key in keyof Source]: 0 } & unknown;

/** `Omit` that keeps the known keys beside an index signature, and copies nothing if no key matches. */
export type Except<Source, Keys> = KnownKeys<Source> & Keys extends never
  ? Source
  : { [Key in keyof Source as Exclude<Key, Keys>]: Source[Key] };

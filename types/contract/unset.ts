// A key is unset from a contract with `inherit: false` that requires it, until something supplies it.
import type { KnownKeys } from "../statics/keys.ts";
import type { IsAny } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";

/**
 * `Parent` as the base of the chain below such a contract: what it has under `Keys` does not count.
 * Exported for declaration emit.
 */
export type WithUnset<Parent, Keys> = Parent & { "~unset": Keys };

/** The `Keys` of such a base, and `never` for any other. */
export type UnsetKeysOf<Base> = Extract<Get<Base, "~unset" & KnownKeys<Base>>, PropertyKey>;

/**
 * The types of the unset statics: the contract's, that of the value which is still there at run time,
 * and `undefined`. `{ tag: "b" }` under the contract `{ tag: string }` gives `{ tag: string | undefined }`.
 * A key that the class lacks stays absent.
 */
export type Placeholders<Class, Shape, Keys> = {
  [Key in Keys & (KnownKeys<Class> | keyof Function)]:
    Get<Shape, Key> | (IsAny<Get<Class, Key>> extends true ? never : Get<Class, Key>) | undefined;
} & unknown;

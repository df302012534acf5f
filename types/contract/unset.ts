import type { NamedKeys } from "../statics/keys.ts";
import type { Get } from "../tricks/get.ts";
import type { IsAny } from "../tricks/same.ts";

/**
 * `Parent` below a contract with `inherit: false`: whatever it has under `Keys` does not count.
 * Exported for declaration emit.
 *
 * @example
 * ```ts
 * type Strict = WithUnset<Chainable<DateConstructor>, "now">;
 * ```
 */
export type WithUnset<Parent, Keys> = Parent & { "~unset": Keys };

/** The `Keys` of such a base, and `never` for any other. */
export type UnsetIn<Base> = Get<Base, "~unset" & NamedKeys<Base>>;

/**
 * What stands in for those statics until they are supplied: the contract's type, the value that is
 * still there at run time, and `undefined`. A key that the class lacks needs nothing.
 */
export type Placeholders<Class, Shape, Keys> = {
  [Key in Keys & (NamedKeys<Class> | keyof Function)]:
    Get<Shape, Key> | (IsAny<Get<Class, Key>> extends true ? never : Get<Class, Key>) | undefined;
} & unknown;

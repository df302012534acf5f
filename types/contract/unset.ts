// A key is unset from a contract with `inherit: false` that requires it, until something supplies it.
import type { KnownKeys } from "../statics/keys.ts";
import type { IsAny } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { ChecksClasses, KeysInTheWay, Probeable } from "./class-body.ts";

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
 * A key that the class lacks stays absent. Under `checkClasses: true` the probe makes a class declare the
 * static, so most keep the type that they have.
 */
export type Placeholders<
  Class,
  Shape,
  Keys,
  All = {
    [Key in Keys & (KnownKeys<Class> | keyof Function)]:
      Get<Shape, Key> | (IsAny<Get<Class, Key>> extends true ? never : Get<Class, Key>) | undefined;
  },
> =
  ChecksClasses<Shape> extends true
    ? { [Key in KeysInTheWay<Class, Shape, Keys> & keyof All]: Probeable<All[Key]> }
    : All;

/**
 * Those of the unset `Keys` that are still so below a declared `Class` or an inline mixin. Mostly there is no
 * need to say: whether its body supplied a static shows in that static's type, which otherwise includes
 * `undefined`. Under `checkClasses: true` the mark `Inherited` shows it instead, and
 * without `strictNullChecks` nothing does.
 */
export type StillUnset<Class, Shape, Keys> = Keys extends unknown
  ? (
      ChecksClasses<Shape> extends true
        ? "~inherited" extends KnownKeys<NonNullable<Get<Class, Keys>>>
          ? true
          : false
        : undefined extends {}
          ? true
          : false
    ) extends true
    ? Keys
    : never
  : never;

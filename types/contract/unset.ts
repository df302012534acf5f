// A key is unset from a contract with `inherit: false` that requires it, until something supplies it.
import type { KnownKeys } from "../statics/keys.ts";
import type { IsAny, IsEqualNow, IsSame } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { ChecksClasses } from "./class-body.ts";
import type { BesideTemplate, InheritedKeys, IsInherited, Probeable } from "./probe.ts";

/**
 * `Parent`, but what it has under `Keys` does not count for a contract. Where you annotate a chain whose contract
 * has `inherit: false`, write it as the base, with the contract's required keys. Without it the annotation still
 * compiles, and a class that forgets a static does too.
 *
 * @example
 * ```ts
 * export class Row {
 *   static table = "rows";
 * }
 * export const Model: Chainable<WithUnset<typeof Row, "table">, {}, "next", { table: string } & CheckClasses> =
 *   Chainable(Row).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));
 * ```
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
export type Placeholders<Class, Shape, Keys> =
  ChecksClasses<Shape> extends true
    ? {
        [Key in KeysInTheWay<Class, Shape, Keys> & PropertyKey]:
          Probeable<Get<Shape, Key> | OldType<Class, Key>> | undefined;
      }
    : {
        [Key in Keys & (KnownKeys<Class> | keyof Function)]:
          Get<Shape, Key> | OldType<Class, Key> | undefined;
      };

/** `any` would swallow the rest of a placeholder. */
type OldType<Class, Key> = IsAny<Get<Class, Key>> extends true ? never : Get<Class, Key>;

/**
 * Those of the unset `Keys` whose type in `Class` would refuse a value that `Shape` allows, or lose the probe.
 * Over `{ table: string }` it gives `"table"` for a `table: "rows"` or `any`, and `never` for a `string`.
 * Only these need a placeholder, for which the base is rebuilt.
 */
type KeysInTheWay<Class, Shape, Keys> =
  Keys extends KnownKeys<Class>
    ? IsInTheWay<Get<Class, Keys>, Get<Shape, Keys>> extends true
      ? Keys
      : never
    : never;

/**
 * A type that has the mark was made `Probeable` when it got it, and a marked literal would now pass for a
 * template literal. The mark refuses no value, but it does refuse `unknown`, which is why that is spelt out.
 */
type IsInTheWay<Declared, Wanted> =
  IsSame<Declared, any> extends true
    ? true
    : [
          IsInherited<Declared> extends true
            ? Wanted & ({} | null | undefined)
            : Wanted | BesideTemplate<Declared>,
        ] extends [Declared]
      ? false
      : true;

/**
 * Those of the unset `Keys` that are still so below a declared `Class` or an inline mixin. Mostly there is no
 * need to say: whether its body supplied a static shows in that static's type, which otherwise includes
 * `undefined`. Under `checkClasses: true` the mark `Inherited` shows it instead, and
 * without `strictNullChecks` nothing does.
 */
export type StillUnset<Class, Shape, Keys> = Keys extends unknown
  ? ChecksClasses<Shape> extends true
    ? InheritedKeys<Class, Keys>
    : HasNullChecks extends false
      ? Keys
      : never
  : never;

/**
 * `Class`, with those of its unset `Keys` that it has only inherited listed beside it. The mark would say as
 * much, but not in a declaration file: for a class expression, TypeScript 5.9 and 6.0 write an inherited
 * static from the base's initializer, so `string & Inherited` becomes `string`.
 *
 * A generic class goes without, as a declaration file could not spell the deferred type. `Until` is as in `Subtract`.
 */
export type ListUnset<Class, Keys, Until, Listed = InheritedKeys<Class, Keys & KnownKeys<Class>>> =
  IsEqualNow<[Listed] extends [never] ? false : true, true, Until> extends true
    ? WithUnset<Class, Listed>
    : Class;

// `inherit: false`: the statics that a chain has already do not count for the contract.
//
// We call a required key unset from such a contract until a later link, mixin or class supplies it.
// The value that is still there at run time is its default.
import type { KnownKeys } from "../statics/keys.ts";
import type { IsAny, IsEqualNow, IsSame } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { ChecksClasses } from "./class-body.ts";
import type { BesideTemplate, InheritedKeys, IsInherited, Probeable } from "./probe.ts";

/**
 * `Parent`, but what it has under `Keys` does not count for a contract. Where you annotate a chain whose contract
 * has `inherit: false`, write it as the base, with the contract's required keys. Without it, an annotation under
 * `checkClasses` still compiles, and so does a class that forgets a static. Under any other contract it gives TS2322.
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

/**
 * The unset keys of a base: `WithUnset<typeof Row, "table">` gives `"table"`, and any other base
 * `never`.
 */
export type UnsetKeysOf<Base> = Extract<Get<Base, "~unset" & KnownKeys<Base>>, PropertyKey>;

/**
 * The types that the unset statics have until they are supplied. A placeholder is the contract's
 * type, or the default's, or `undefined`: the default `table: "rows"` under the contract
 * `{ table: string }` gives `{ table: string | undefined }`. The `undefined` is what makes the
 * static count as missing. A key that `Class` lacks stays absent.
 *
 * Under `checkClasses: true` the probe makes a class declare the static. So only the `KeysInTheWay`
 * get a placeholder, and the others keep the type that they have.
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

/**
 * The default's type, or `never` if that is `any`, which would swallow the rest of the
 * placeholder's union.
 */
type OldType<Class, Key> = IsAny<Get<Class, Key>> extends true ? never : Get<Class, Key>;

/**
 * Those of the unset `Keys` whose default `IsInTheWay`. Only these get a placeholder, since a
 * placeholder has the base rebuilt, and a rebuilt base loses its type parameters (TS2508).
 */
type KeysInTheWay<Class, Shape, Keys> =
  Keys extends KnownKeys<Class>
    ? IsInTheWay<Get<Class, Keys>, Get<Shape, Keys>> extends true
      ? Keys
      : never
    : never;

/**
 * Whether the type of a default, `Declared`, keeps `checkClasses` from working for a static that
 * the contract types as `Wanted`. A class's static has to fit both types, and an inherited one has
 * to keep the probe.
 *
 * | `Declared`         | `Wanted`           | Result  | Why                                    |
 * | ------------------ | ------------------ | ------- | -------------------------------------- |
 * | `string`           | `string`           | `false` |                                        |
 * | `"rows"`           | `string`           | `true`  | It would refuse `static table = "a"`   |
 * | `any`              | `string`           | `true`  | It would swallow the probe             |
 * | `` `/${string}` `` | `` `/${string}` `` | `true`  | The compiler would drop the probe      |
 *
 * The last row is why `BesideTemplate` is added: no template literal type accepts that member.
 *
 * A `Declared` that has the mark comes from an earlier contract, which has made it keep the probe
 * already. It skips `BesideTemplate`, which would take a marked literal such as `"a" & Inherited`
 * for a template literal. The mark accepts every value, but not the type `unknown`, so a `Wanted`
 * of `unknown` is spelt out as `{} | null | undefined`. Without either of these, the base would be
 * rebuilt for nothing, and a class that passes it a type argument would get TS2508.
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
 * The keys that stay on the list of unset ones below `Class`, which is a declared class or an
 * inline mixin. `Keys` were unset above it, and its body may have supplied some. How we tell
 * depends on the options:
 *
 * - Mostly no list is needed, and this gives `never`. A static that the class has not supplied
 *   still has its placeholder, whose `undefined` makes it count as missing.
 * - Under `checkClasses: true` most statics have no placeholder. A key stays unset if its static
 *   still has the mark, which shows that the class only inherited it.
 * - Otherwise, without `strictNullChecks`, there is neither an `undefined` nor a mark to go by.
 *   Every key stays unset, and a link has to supply it.
 */
export type StillUnset<Class, Shape, Keys> = Keys extends unknown
  ? ChecksClasses<Shape> extends true
    ? InheritedKeys<Class, Keys>
    : HasNullChecks extends false
      ? Keys
      : never
  : never;

/**
 * `Class`, with a list of the unset `Keys` that it has only inherited. A class that lacks `table`
 * gives `WithUnset<Class, "table">`, and one that has supplied every key stays as it is.
 *
 * In source the mark says the same. But in a declaration file, TypeScript 5.9 and 6.0 write a class
 * expression's inherited static from the base's initializer, so `string & Inherited` becomes
 * `string`. Without the list, the users of a published library could then forget the static with no
 * error.
 *
 * A generic class gets no list, because a declaration file could not spell the deferred type.
 *
 * The answer is deferred while `WaitFor` is generic, as in `Subtract`.
 */
export type ListUnset<
  Class,
  Keys,
  WaitFor,
  Listed = InheritedKeys<Class, Keys & KnownKeys<Class>>,
> =
  IsEqualNow<[Listed] extends [never] ? false : true, true, WaitFor> extends true
    ? WithUnset<Class, Listed>
    : Class;

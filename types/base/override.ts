import type { KnownKeys } from "../statics/keys.ts";
import type { Merge } from "../statics/merge.ts";
import type { IsEqual } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { AnyFunction, DeepWritable, Narrows } from "./narrows.ts";
import type { RebuildIsLossless, Rebuilt } from "./rebuild.ts";

/** The links' statics and the base, each adjusted so that their intersection is a true type. */
export interface Overridden<Statics = unknown, Base = unknown, Repeated = unknown> {
  statics: Statics;
  /** The base as it was, or rebuilt. */
  base: Base;
  /** See `RepeatedOverloads`. */
  overloads: Repeated;
}

/**
 * Puts the links' statics over the base's. For a base with `static size = 0`:
 *
 * | Statics                | The base                                    |
 * | ---------------------- | ------------------------------------------- |
 * | `{ other: 1 }`         | is kept: nothing is overridden              |
 * | `{ size: number }`     | is kept: the type is the same               |
 * | `{ readonly size: 8 }` | is rebuilt, or kept if that loses something |
 * | `{ size: string }`     | is rebuilt, whatever that loses             |
 */
export type OverrideBase<
  Base,
  Statics,
  Keys extends keyof Base = KnownKeys<Base> & KnownKeys<Statics> & keyof Base,
> = [Keys] extends [never]
  ? Overridden<Statics, Base>
  : KeepsPrimitiveTypes<Statics, Pick<Base, Keys>> extends true
    ? Overridden<Statics, Base>
    : KeepOrRebuild<Base, Statics, Pick<Base, Keys>>;

/**
 * Whether the links give the `Declared` statics of the base the very types that they had, as
 * `tableName: "users"` does. Rebuilding for that would have the compiler compare each subclass's
 * instances with the base's. Only writable primitives count, so no function or lone getter is read.
 */
type KeepsPrimitiveTypes<Statics, Declared> = [
  Exclude<Declared[keyof Declared], string | number | bigint | boolean | symbol | null | undefined>,
] extends [never]
  ? IsEqual<
      Pick<Statics, keyof Declared & keyof Statics>,
      { -readonly [Key in keyof Declared]-?: Declared[Key] }
    >
  : false;

/**
 * Only a rebuilt base gives an override exactly its own type. So the base is kept only if a rebuild would
 * lose something, and each override narrows. `Merge` is for an optional static, which may leave the
 * base's value in place.
 */
type KeepOrRebuild<Base, Statics, Declared, Key = keyof Declared> = (
  RebuildIsLossless<Base> extends true
    ? false
    : Key extends keyof Declared
      ? Narrows<Get<Required<Statics>, Key>, Declared[Key]>
      : never
) extends true
  ? Overridden<Merge<Declared, Statics>, Base, RepeatedOverloads<Statics, keyof Declared>>
  : Overridden<
      WithWritableLists<Merge<Declared, Statics>, Declared>,
      NoInfer<Rebuilt<Base, keyof Declared>>
    >;

/**
 * On a base that is kept, an overridden function has two overloads: the link's, which a call takes,
 * and then the base's, which `ReturnType` reads. This repeats the link's at the end. The unused type
 * parameter keeps the compiler from dropping it as a duplicate.
 */
type RepeatedOverloads<
  Statics,
  Overriding,
  CallableKeys = Overriding extends keyof Statics
    ? Statics[Overriding] extends AnyFunction
      ? Overriding
      : never
    : never,
> = [CallableKeys] extends [never]
  ? unknown
  : NoInfer<{
      readonly [Key in CallableKeys & keyof Statics]: <_>(
        ...args: Parameters<Extract<Statics[Key], AnyFunction>>
      ) => ReturnType<Extract<Statics[Key], AnyFunction>>;
    }>;

/** A constant list over a mutable one loses its `readonly`, so that the class is assignable to the base. */
type WithWritableLists<Statics, Declared> = [
  Exclude<Extract<Declared[keyof Declared], object>, Function>,
] extends [never]
  ? Statics
  : {
      [Key in keyof Statics]: Key extends keyof Declared
        ? WritableIfNeeded<Statics[Key], Declared[Key]>
        : Statics[Key];
    };

export type WritableIfNeeded<Value, Declared> = Value extends AnyFunction
  ? Value
  : Value extends Declared
    ? Value
    : DeepWritable<Value, "keep"> extends Declared
      ? DeepWritable<Value, "keep">
      : Value;

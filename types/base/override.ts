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
 * Whether the links give each overridden static the type that the base has for it, as
 * `tableName: "users"` does over a `string`. `Declared` is the base's side of those statics.
 *
 * The base is then kept, which matters on a large one: below a rebuilt base, the compiler compares
 * each subclass's instances with the base's, member by member. Only writable primitives count, so
 * that no function or lone getter is evaluated too early.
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
 * Chooses between the base as it is and a rebuilt one. Only a rebuilt base gives an override
 * exactly its own type, so that is the default. The base is kept if a rebuild would lose something,
 * and every override only narrows.
 *
 * The statics are merged over `Declared` for the sake of an optional one, which may leave the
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
 * Makes `ReturnType` and `Parameters` see the link's function, where a link overrides a function of
 * a base that is kept.
 *
 * The static is then an intersection with two overloads. A call takes the first, which is the
 * link's. `ReturnType` takes the last, which would be the base's. So this repeats the link's at the
 * end. The unused type parameter keeps the compiler from dropping it as a duplicate.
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

/**
 * Takes `readonly` off a link's constant list where the base's list is mutable: `readonly ["a"]`
 * over `string[]` gives `["a"]`. Otherwise the class would not be assignable to its base.
 */
type WithWritableLists<Statics, Declared> = [
  Exclude<Extract<Declared[keyof Declared], object>, Function>,
] extends [never]
  ? Statics
  : {
      [Key in keyof Statics]: Key extends keyof Declared
        ? WritableIfNeeded<Statics[Key], Declared[Key]>
        : Statics[Key];
    };

/** `Value`, without its `readonly` if that is all that keeps it from fitting `Declared`. */
export type WritableIfNeeded<Value, Declared> = Value extends AnyFunction
  ? Value
  : Value extends Declared
    ? Value
    : DeepWritable<Value, "keep"> extends Declared
      ? DeepWritable<Value, "keep">
      : Value;

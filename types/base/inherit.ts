import type { NamedKeys } from "../statics/keys.ts";
import type { Merge } from "../statics/merge.ts";
import type { Get } from "../tricks/get.ts";
import type { Same } from "../tricks/same.ts";
import type { Callable, Narrows, Thawed } from "./narrows.ts";
import type { Rebuilt, SurvivesRebuild } from "./rebuild.ts";

/** The links' statics and the base, each adjusted so that their intersection is right. */
export interface Inherited {
  statics: unknown;
  base: unknown;
  /** What follows the base, and a child works out afresh: an `Echo`, or the rebuilt base. */
  echo: unknown;
  /** The base, if it was rebuilt. */
  whole: unknown;
}

export type Inherit<
  Base,
  Statics,
  Keys extends keyof Base = NamedKeys<Base> & NamedKeys<Statics> & keyof Base,
> = [Keys] extends [never]
  ? { statics: Statics; base: Base; echo: unknown; whole: unknown }
  : Repeats<Statics, Pick<Base, Keys>> extends true
    ? { statics: Statics; base: Base; echo: unknown; whole: unknown }
    : Overriding<Base, Statics, Pick<Base, Keys>>;

/**
 * Whether the links give these statics new values and the very types that they had, as
 * `tableName: "users"` does. Rebuilding for that would have the compiler compare each subclass's
 * instances with the base's. Only writable primitives count, so no function or lone getter is read.
 */
type Repeats<Statics, Declared> = [Exclude<Declared[keyof Declared], Primitive>] extends [never]
  ? Same<Pick<Statics, keyof Declared & keyof Statics>, Writable<Declared>>
  : false;

type Writable<Source> = { -readonly [Key in keyof Source]-?: Source[Key] };

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * Only a rebuilt base gives an override exactly its own type. A base that has something to lose by
 * that stays whole as long as the links only narrow. `Declared` is the statics that they override,
 * which an optional one may leave in place.
 */
type Overriding<Base, Statics, Declared> = (
  SurvivesRebuild<Base> extends true ? false : EachNarrows<Statics, Declared>
) extends true
  ? {
      statics: Merge<Declared, Statics>;
      base: Base;
      echo: Echo<Statics, CallableKeys<Statics, keyof Declared>>;
      whole: unknown;
    }
  : {
      statics: Unfrozen<Merge<Declared, Statics>, Declared>;
      base: unknown;
      echo: NoInfer<Rebuilt<Base, keyof Declared>>;
      whole: Base;
    };

type EachNarrows<Statics, Declared, Key = keyof Declared> = Key extends keyof Declared
  ? Narrows<Get<Required<Statics>, Key>, Declared[Key]>
  : never;

/**
 * On a whole base, a function that a link overrides has the base's signature as its last overload,
 * which is the one that `ReturnType` reads. This repeats the link's after it. The unused type
 * parameter keeps the repeat from being dropped as a duplicate.
 */
type Echo<Statics, Keys> = [Keys] extends [never]
  ? unknown
  : NoInfer<{
      readonly [Key in Keys & keyof Statics]: <_>(
        ...args: Parameters<Extract<Statics[Key], Callable>>
      ) => ReturnType<Extract<Statics[Key], Callable>>;
    }>;

type CallableKeys<Statics, Key> = Key extends keyof Statics
  ? Statics[Key] extends Callable
    ? Key
    : never
  : never;

/** A constant list over a mutable one loses its `readonly`, so that the class stands in for the base. */
type Unfrozen<Statics, Declared> = [
  Exclude<Extract<Declared[keyof Declared], object>, Function>,
] extends [never]
  ? Statics
  : {
      [Key in keyof Statics]: Key extends keyof Declared
        ? Fitted<Statics[Key], Declared[Key]>
        : Statics[Key];
    };

type Fitted<Value, Declared> = Value extends Callable
  ? Value
  : Value extends Declared
    ? Value
    : Thawed<Value, "keep"> extends Declared
      ? Thawed<Value, "keep">
      : Value;

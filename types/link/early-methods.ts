// Early methods. Only a link under a contract that declares a function comes here.
//
// A contract gives such a method a contextual type, and the compiler then infers its return type at
// once. That is before it has inferred the link, so `this` cannot have the link's own statics yet.
// We call such a method early. In `{ max: 20, limit() { return this.max; } }`, an early `limit`
// would see the parent's `max`, or none.
//
// We call the link's properties that are not methods its data. There are three steps:
//
// - `InferData` infers the data, if the compiler has typed it by then.
// - `EarlyThis` puts that data in `this`.
// - Under `as const`, or in a callback, the compiler has not typed it. `WithSafeReturnTypes` then
//   gives a method the contract's return type, wherever its own may have come from the wrong data.
import type { AnyFunction } from "../base/narrows.ts";
import type { ChainState } from "../chain/state.ts";
import type { KnownKeys } from "../statics/keys.ts";
import type { IsAny } from "../tricks/equality.ts";
import type { AnyStatics } from "./child.ts";
import type { ThisInLink } from "./this.ts";

/**
 * A pattern that infers `Data` from an object literal whose methods are not typed yet. Only a
 * mapped type infers from such a literal. `Data` is a type parameter of its own, because using
 * `New` would fix that one too soon. The pattern can evaluate a getter too early, so it is used
 * only where the contract declares a function.
 *
 * A link with nothing but methods gives the mapped type nothing to infer, and would pass for
 * `NoDataYet`. So the second pattern infers a string index signature as a last resort, from the
 * `constructor.name` that any object has.
 */
export type InferData<Data, Shape> = unknown extends Shape
  ? never
  : Extract<Shape[keyof Shape], Function> extends never
    ? never
    : { [Key in keyof Data]: Data[Key] } | { constructor: { name: keyof Data } };

/**
 * The default of `Data`. It stays if an early method used `this` before the compiler had typed any
 * of the link, as under `as const`.
 */
export type NoDataYet = { "~noData": 0 };

/** `this` in an early method. With no data yet, any key may be the link's own, and is typed `any`. */
export type EarlyThis<State extends ChainState, Data> = string extends keyof Data
  ? ThisInLink<State, {}>
  : keyof NoDataYet extends keyof Data
    ? ThisInLink<State, {}, AnyStatics>
    : ThisInLink<State, Data>;

/** The link's statics, with the contract's return type for each method that `UnsafeMethods` finds. */
export type WithSafeReturnTypes<
  New,
  Parent,
  Shape,
  Params,
  Data,
  Unsafe = "length" extends keyof Params
    ? UnsafeMethods<New, Parent, Shape, "callback">
    : keyof NoDataYet extends KnownKeys<Data>
      ? UnsafeMethods<New, Parent, Shape, "object">
      : never,
> = [Unsafe] extends [never]
  ? New
  : {
      [Key in keyof New]: Key extends Unsafe & keyof Shape
        ? (
            ...args: Parameters<Extract<New[Key], AnyFunction>>
          ) => ReturnType<Extract<Shape[Key], AnyFunction>>
        : New[Key];
    };

/**
 * The keys of the link's methods whose inferred return type cannot be trusted. Below a parent with
 * `max: 8`, the link `{ max: 20, limit() { return this.max; } } as const` gives `"limit"`: that method
 * was typed as returning `8`.
 *
 * Only a method that the contract declares can be early, so only those keys are tried.
 *
 * An object comes here only if one of its methods used `this` too soon. We cannot tell which one, so all
 * are unsafe if the link outdates any data. A method that returns `any` is unsafe in any case.
 *
 * A callback always comes here, as it leaves no sign of whether `this` was used. So its method is unsafe
 * only if it returns one of the outdated types.
 */
type UnsafeMethods<
  New,
  Parent,
  Shape,
  Form,
  Key = keyof New & keyof Shape,
> = Key extends keyof New & keyof Shape
  ? Extract<Shape[Key], Function> extends never
    ? never
    : New[Key] extends (...args: never) => infer Result
      ? Form extends "object"
        ? [IsAny<Result>, OutdatedData<New, Parent>] extends [false, never]
          ? never
          : Key
        : [IsAny<Result>, Result] extends [false, OutdatedData<New, Parent>]
          ? Key
          : never
      : never
  : never;

/** The types of the parent's data that no longer hold below the link: `8`, for `max: 20` over `max: 8`. */
type OutdatedData<New, Parent, Key = keyof Parent & keyof New> = Key extends keyof Parent &
  keyof New
  ? Parent[Key] extends Function
    ? never
    : New[Key] extends Parent[Key]
      ? never
      : Parent[Key]
  : never;

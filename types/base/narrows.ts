import type { IsAny, IsEqual, IsSame } from "../tricks/equality.ts";

/**
 * Whether `Value & Declared` is a true type for a static that the base declares as `Declared` and a
 * link sets to `Value`. It is for `8` over `number`, and not for `"big"` over `number`, or over `any`.
 *
 * This never reads a function's return type. That may be the class being declared, whose own type
 * depends on this answer.
 */
export type Narrows<Value, Declared> =
  IsAny<Declared> extends true
    ? false
    : Value extends AnyFunction
      ? true extends (
          Declared extends (...args: infer Args) => unknown
            ? // Through a method, parameters are compared as for an override in a class body.
              Value extends { method(...args: Args): void }["method"]
              ? true
              : false
            : Value extends Declared
              ? true
              : false
        )
        ? true
        : false
      : DeepWritable<Value, "erase"> extends Declared
        ? true
        : false;

/**
 * `IsEqual`, but two objects that hold functions count as different, so that no return type in them is read.
 * `{ parent: () => Tree }` is how models name one another.
 */
export type IsKnownEqual<Declared, Value> =
  IsSame<Declared, Value> extends true
    ? true
    : IsEqual<Declared, EraseInside<Declared>> extends true
      ? IsEqual<Declared, Value>
      : false;

/** An object with its functions erased, as by `DeepWritable`. One that has none, or a function, stays as it is. */
export type EraseInside<Value> = Value extends AnyFunction
  ? Value
  : IsEqual<DeepWritable<Value, "erase">, DeepWritable<Value, "keep">> extends true
    ? Value
    : DeepWritable<Value, "erase">;

/** Comparing a function with one that returns `void` does not read its return type. */
export type AnyFunction = (...args: never) => void;

/**
 * A value without the `readonly` that `as const` gave it: `readonly ["a"]` gives `["a"]`. Instances
 * stay as they are, since a copy would lose their private members. With `"erase"`, each function
 * becomes one that is assignable to any other, so that comparing the result reads no return type.
 */
export type DeepWritable<Value, Functions extends "keep" | "erase"> = Value extends AnyFunction
  ? Value extends abstract new (...args: never) => void
    ? Value
    : { keep: Value; erase: (...args: any) => never }[Functions]
  : Value extends readonly [] | readonly [unknown, ...unknown[]] | Record<string, unknown>
    ? { -readonly [Key in keyof Value]: DeepWritable<Value[Key], Functions> }
    : // Going into the items of a list of any length would never end on a recursive type.
      Value extends readonly unknown[]
      ? Value extends unknown[]
        ? Value
        : [...Value]
      : Value;

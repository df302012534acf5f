import type { IsAny } from "../tricks/equality.ts";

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

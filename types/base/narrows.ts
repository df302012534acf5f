import type { IsAny, IsEqual, IsSame } from "../tricks/equality.ts";

/**
 * Whether an override only narrows a static, so that the intersection `Value & Declared` is a true
 * type for it. `Declared` is the base's type, and `Value` the link's. `8` over `number` gives
 * `true`. `"big"` over `number` gives `false`, and so does anything over `any`.
 *
 * The obvious `Value extends Declared` would evaluate the return types of functions. A function may
 * return the class being declared, whose own type depends on this answer (TS7023). So functions are
 * compared by their parameters alone.
 */
export type Narrows<Value, Declared> =
  IsAny<Declared> extends true
    ? false
    : Value extends AnyFunction
      ? true extends (
          Declared extends (...args: infer Args) => unknown
            ? // Written as a method, so that parameters are compared as for an override in a class
              // body.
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
 * Whether two statics have equal types, as far as that shows without evaluating a return type
 * inside an object. Two objects that hold functions count as different, unless they are the very
 * same type.
 *
 * Models name one another as `{ parent: () => Tree }`. `IsEqual` would evaluate that return type,
 * which is circular while `Tree` is being declared.
 */
export type IsKnownEqual<Declared, Value> =
  IsSame<Declared, Value> extends true
    ? true
    : IsEqual<Declared, EraseInside<Declared>> extends true
      ? IsEqual<Declared, Value>
      : false;

/**
 * An object whose functions can be compared without evaluating their return types.
 * `{ parent: () => Tree }` gives `{ parent: (...args: any) => never }`. An object with no function
 * stays as it is, and so does a function itself.
 */
export type EraseInside<Value> = Value extends AnyFunction
  ? Value
  : IsEqual<DeepWritable<Value, "erase">, DeepWritable<Value, "keep">> extends true
    ? Value
    : DeepWritable<Value, "erase">;

/**
 * Any function. It returns `void`, because the compiler then does not evaluate the other function's
 * return type.
 */
export type AnyFunction = (...args: never) => void;

/**
 * A value without the `readonly` that `as const` gave it: `readonly ["a"]` gives `["a"]`. Instances
 * stay as they are, since a copy would lose their private members.
 *
 * With `"erase"`, each function becomes one that is assignable to any other. The result can then be
 * compared without evaluating a return type.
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

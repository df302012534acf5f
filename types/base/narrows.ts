// Whether a link's static narrows the base's, or gives it another type.
import type { IsAny } from "../tricks/same.ts";

/**
 * `false` if intersecting the two would give a wrong type: `any`, or one that the value does not have.
 *
 * This never reads what a function returns. That may be the class being declared, whose type waits
 * for this answer.
 */
export type Narrows<Value, Declared> =
  IsAny<Declared> extends true
    ? false
    : Value extends Callable
      ? true extends TakesArgumentsOf<Value, Declared>
        ? true
        : false
      : Thawed<Value, "blur"> extends Declared
        ? true
        : false;

/** Comparing with a function that returns `void` leaves the result unread. */
export type Callable = (...args: never) => void;

/** As a method, so that it is compared as an override in a class body would be. */
type TakesArgumentsOf<Value, Declared> = Declared extends (...args: infer Args) => unknown
  ? Value extends { method(...args: Args): void }["method"]
    ? true
    : false
  : Value extends Declared
    ? true
    : false;

/**
 * A value without the `readonly` that `as const` gave it: `readonly ["a"]` gives `["a"]`. Instances
 * stay as they are, since a copy would lose their private members. To `"blur"` a function makes it
 * fit any other, unread.
 */
export type Thawed<Value, Functions extends "keep" | "blur"> = Value extends Callable
  ? Value extends abstract new (...args: never) => void
    ? Value
    : { keep: Value; blur: (...args: any) => never }[Functions]
  : Value extends readonly [] | readonly [unknown, ...unknown[]] | Record<string, unknown>
    ? { -readonly [Key in keyof Value]: Thawed<Value[Key], Functions> }
    : // Going into the items of a list of any length would never end on a recursive type.
      Value extends readonly unknown[]
      ? Value extends unknown[]
        ? Value
        : [...Value]
      : Value;

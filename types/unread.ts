import type { ChainKey } from "./chain-key.ts";
import type { ThisContext } from "./this-context.ts";

/**
 * A link that has not been inferred: the compiler's first pass skips one that has methods, and so
 * does its recovery from an error. It may hold anything, so the error does not spread to later lines.
 */
export type Unread = { [key: ChainKey]: any };

/**
 * Accepts anything, and still gives parameters and `this` their types. With `{} | null | undefined`
 * in it, the compiler does not look at the argument.
 */
export type UnreadLink<Parent, New, Key extends ChainKey, Shape> =
  | {}
  | null
  | undefined
  | (Partial<Shape> & ThisType<Parent & New>)
  | ((
      parent: Parent,
    ) => unknown extends Shape ? ThisType<Parent & New> : Hints<Parent, {}, Key, Shape>);

/**
 * What guides a link while it is still being inferred: the contract's types, and a first `this`.
 * The compiler asks for that early in a method that the contract declares. Using the link's own
 * type would freeze it half-read, so `Seen` holds just the link's data.
 */
export type Hints<Parent, Seen, Key extends ChainKey, Shape> = Partial<Shape> &
  ThisType<ThisContext<Parent, Seen, Parent, {}, Key, Shape, []>>;

/**
 * Only a mapped type infers from a half-read literal. Doing so can read a getter too early, so it is
 * done only where the contract declares a function.
 */
export type DataSeen<Seen, Shape> = [Extract<Shape[keyof Shape], Function>] extends [never]
  ? never
  : { [Key in keyof Seen]: Seen[Key] };

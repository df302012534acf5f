import type { ChainError } from "../tricks/chain-error.ts";

/**
 * Accepts any object but a function or a built-in, whose members live on a prototype and would not be
 * copied.
 *
 * A conditional type on `New` would shut out generic code. Each test here stands behind an optional
 * key that the refused kind has, so it is never evaluated for an ordinary link.
 */
export interface PlainObjectCheck<
  New,
  Not extends string = "A link must be a plain object of statics, not",
> {
  // Lets an object literal have any other key. An interface fits no index signature but `any`.
  readonly [key: string]: any;
  readonly [Symbol.hasInstance]?: New extends Function
    ? ChainError<`${Not} a class or function. For a class, pass staticsOf(C).`>
    : unknown;
  readonly [Symbol.unscopables]?: New extends readonly unknown[]
    ? ChainError<`${Not} an array.`>
    : unknown;
  readonly [Symbol.toPrimitive]?: New extends Date ? ChainError<`${Not} a Date.`> : unknown;
  readonly [Symbol.match]?: New extends RegExp ? ChainError<`${Not} a RegExp.`> : unknown;
  readonly [Symbol.toStringTag]?: New extends Promise<unknown>
    ? ChainError<`${Not} a promise.`>
    : New extends ArrayBufferView | { has(key: never): boolean; delete(key: never): boolean }
      ? ChainError<`${Not} a collection.`>
      : unknown;
}

import type { ChainError } from "../tricks/chain-error.ts";

type Rule = "A link must be a plain object of statics";

/**
 * Accepts any object but a function or a built-in, whose members live on a prototype and would not be
 * copied.
 *
 * A conditional type on `New` would shut out generic code. So each test here stands behind an optional
 * key that only the refused kind of object has, and is never evaluated for an ordinary link.
 *
 * A primitive, or `void`, fails against the interface as a whole, and no member's message shows. `_Message` is for
 * those: it checks nothing, but the compiler prints it with the interface's name.
 */
export interface PlainObjectCheck<New, _Message> {
  // Lets an object literal have any other key. An interface fits no index signature but `any`.
  readonly [key: string]: any;
  readonly [Symbol.hasInstance]?: New extends Function
    ? ChainError<`${Rule}, not a class or function. For a class, pass staticsOf(C).`>
    : unknown;
  readonly [Symbol.unscopables]?: New extends readonly unknown[]
    ? ChainError<`${Rule}, not an array.`>
    : unknown;
  readonly [Symbol.toPrimitive]?: New extends Date ? ChainError<`${Rule}, not a Date.`> : unknown;
  readonly [Symbol.match]?: New extends RegExp ? ChainError<`${Rule}, not a RegExp.`> : unknown;
  readonly [Symbol.toStringTag]?: New extends Promise<unknown>
    ? ChainError<`${Rule}, not a promise.`>
    : New extends ArrayBufferView | { has(key: never): boolean; delete(key: never): boolean }
      ? ChainError<`${Rule}, not a collection.`>
      : unknown;
}

/** The `_Message` for a link that is given as it is. */
export type ObjectMessage = `${Rule}, or a callback that returns one.`;

/** The `_Message` for what a callback returns. `(parent) => { size: 1 }` is a block with a label, and returns nothing. */
export type CallbackMessage<New> = [New] extends [void]
  ? "The callback returns nothing. An object after => needs parentheses, as in (parent) => ({ size: 1 }), and a block needs return."
  : "The callback must return a plain object of statics, or a subclass of its parent.";

import type { SkipIfGeneric } from "./skip-if-generic.ts";

/**
 * A type that no value has. Standing where the wrong value was given, it makes the compiler print
 * `Message`; `never` would refuse the value too, but say nothing. TypeScript has no error type:
 * https://github.com/microsoft/TypeScript/issues/23689
 */
export interface ChainError<Message extends string> {
  readonly "~error": Message;
}

/**
 * A parameter's type that refuses any value with the message `Fault`. A fault is an error message
 * as a string type, or `never` if all is well, and then this accepts any value. So it does while
 * the fault is generic.
 */
export type RefuseIf<Fault extends string> = SkipIfGeneric<Fault, ChainError<Fault>>;

/**
 * A key as a message shows it: `"size"` gives `"'size'"`. A symbol has no text at the type level.
 */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : "[symbol]";

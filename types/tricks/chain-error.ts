import type { SkipIfGeneric } from "./skip-if-generic.ts";

/**
 * A type that no value has. Standing where the wrong value was given, it makes the compiler print
 * `Message`; `never` would refuse the value too, but say nothing. TypeScript has no error type:
 * https://github.com/microsoft/TypeScript/issues/23689
 */
export interface ChainError<Message extends string> {
  readonly "~error": Message;
}

/** Refuses any value with the message `Fault`, or accepts any value if that is `never`. */
export type RefuseIf<Fault extends string> = SkipIfGeneric<Fault, ChainError<Fault>>;

/** A key as a message shows it. A symbol has no text at the type level. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : "[symbol]";

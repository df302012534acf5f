/**
 * A type that no value has. Standing where the wrong value was given, it makes the compiler print
 * `Message`; `never` would refuse the value too, but say nothing.
 */
export interface ChainError<Message extends string> {
  readonly "~error": Message;
}

/**
 * Accepts any argument unless there is a `Fault` to report.
 *
 * Generic code can pass nothing to a conditional type that is still undecided. An undecided index
 * is judged by its constraint instead, and that leaves out an `any` branch.
 */
export type Unless<Fault extends string> = Verdicts<Fault>[[Fault] extends [never]
  ? "accepted"
  : any];

type Verdicts<Fault extends string> = { accepted: unknown } & {
  [refused: string]: ChainError<Fault>;
};

/** A key as a message names it. A symbol has no text at the type level. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : "[symbol]";

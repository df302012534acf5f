// `abstract: true`. TypeScript checks no statics of a class declaration, but it does check that the class
// implements its parent's abstract members. So the instances of an unfinished chain have one, whose name
// is our error message. It is protected and optional: `keyof` leaves it out, and plain data still fits.
import type { InstanceOf } from "../tricks/overloads.ts";

/**
 * Part of a contract's `Shape`, which says that only an abstract class may lack `Keys`. There it reaches
 * every later link, and being protected it shows in no completion. Exported for declaration emit.
 */
export declare class Abstract<Keys extends PropertyKey> {
  protected "~abstract"?: Record<Keys, 0>;
}

/** `{ a: 1; b: 2 } & Abstract<"a">` gives `"a"`, and a contract without the option `never`. */
export type AbstractKeys<Shape> =
  Shape extends Abstract<infer Keys> ? (string extends Keys ? never : Keys) : never;

/**
 * The compiler checks an abstract member only while an intersection has just one of it. Were this class
 * generic, `Unfinished<"a"> & Unfinished<"b">` would have two.
 */
declare abstract class Reminder {
  protected abstract "Supply the contract's statics in a link, or declare this class abstract"?: never;
}

/** The instance of a chain that lacks `Keys`, which the error thus names. Exported for declaration emit. */
export interface Unfinished<_Keys> extends Reminder {}

/**
 * An abstract class in mid-chain inherits the member, and nothing can take it off again. Intersecting
 * this second declaration stops the check instead. Exported for declaration emit.
 */
export declare class Finished {
  protected "Supply the contract's statics in a link, or declare this class abstract"?: never;
}

/** What is intersected with a chain on `Base` that lacks `Keys`, or with `never` lacks none. */
export interface ExtendsGuard<Base, Keys> {
  /** Refuses a concrete subclass while keys are missing. */
  block: [Keys] extends [never] ? unknown : abstract new (...args: any[]) => Unfinished<Keys>;
  /**
   * Afterwards, undoes the `block` that a class in `Base` has inherited. Other chains go without, as a
   * `.d.ts` cannot spell a class expression that has a protected member.
   */
  unblock: [Keys] extends [never]
    ? InstanceOf<Base> extends Finished & object
      ? unknown
      : abstract new (...args: any[]) => Finished
    : unknown;
}

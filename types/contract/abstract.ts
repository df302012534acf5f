// `abstract: true`: only an abstract class may extend a chain that lacks a required static.
//
// TypeScript does not check that a class has a static, but it does check that a class implements
// its parent's abstract members. So the instances of an unfinished chain get an abstract member,
// whose name is our error message. It is protected, so that `keyof` leaves it out, and optional, so
// that plain data still fits.
import type { InstanceOf } from "../tricks/overloads.ts";

/**
 * The option `abstract: true`, as a part of the contract's `Shape`. It says that only an abstract
 * class may lack `Keys`. In `Shape` it reaches every later link, and its member is protected so
 * that no completion shows it.
 *
 * Exported for declaration emit.
 */
export interface Abstract<Keys extends PropertyKey> extends AbstractOption<Keys> {}

/** Kept apart from the exported interface, for the reason that `CheckClassesOption` gives. */
declare class AbstractOption<Keys extends PropertyKey> {
  protected "~abstract"?: Record<Keys, 0>;
}

/** `{ a: 1; b: 2 } & Abstract<"a">` gives `"a"`, and a contract without the option `never`. */
export type AbstractKeys<Shape> =
  Shape extends Abstract<infer Keys> ? (string extends Keys ? never : Keys) : never;

/**
 * Declares the abstract member. This class must not be generic. The compiler checks an abstract
 * member only while an intersection has just one declaration of it, and
 * `Unfinished<"a"> & Unfinished<"b">` would then have two.
 */
declare abstract class Reminder {
  protected abstract "Supply the contract's statics in a link, or declare this class abstract"?: never;
}

/**
 * The instance of a chain that lacks `_Keys`. The compiler prints this type in the error, which
 * thus names them.
 *
 * Exported for declaration emit.
 */
export interface Unfinished<_Keys> extends Reminder {}

/**
 * Switches the check off below an abstract class in mid-chain, once a link has supplied the
 * statics. That class has inherited the abstract member, and no type can take it off again. But
 * with this second declaration beside it, the compiler no longer checks it.
 *
 * Exported for declaration emit.
 */
export interface Finished extends ReminderOff {}

/** Kept apart from the exported interface, for the reason that `CheckClassesOption` gives. */
declare class ReminderOff {
  protected "Supply the contract's statics in a link, or declare this class abstract"?: never;
}

/**
 * The two members that the option adds to a chain on `Base` which lacks `Keys`. `Keys` is `never`
 * for a finished chain.
 */
export interface ExtendsGuard<Base, Keys> {
  /** Refuses a concrete subclass while keys are missing. */
  block: [Keys] extends [never] ? unknown : abstract new (...args: any[]) => Unfinished<Keys>;
  /**
   * On a finished chain, undoes the `block` that a class in `Base` has inherited. Any other chain
   * gets nothing, because exporting a class expression with a protected member gives TS4094.
   */
  unblock: [Keys] extends [never]
    ? InstanceOf<Base> extends Finished & object
      ? unknown
      : abstract new (...args: any[]) => Finished
    : unknown;
}

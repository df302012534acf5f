// `checkClasses: true`: the members that a chain needs for the compiler to check a class that
// extends it.
//
// Read probe.ts first. It has the trick that finds a missing static, and defines the mark and the
// probe.
import type { KnownKeys, RequiredKeys } from "../statics/keys.ts";
import type { FunctionStatics } from "./function-keys.ts";
import type { DefaultKeys, MarkedStatics, Marks } from "./probe.ts";

/**
 * Part of a contract's `Shape`, which says that it checks class bodies. Write it where you annotate a chain
 * or a contract that has `checkClasses: true`.
 *
 * @example
 * ```ts
 * export const Model: Chainable<typeof Date, {}, "next", { table: string } & CheckClasses> =
 *   Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }));
 * ```
 */
// In `Shape` it reaches every later link.
export interface CheckClasses extends CheckClassesOption {}

/**
 * The option's member is protected, so that no completion shows it, and only a class can declare
 * that. But we never export such a class, only an interface that extends it. A library that bundles
 * our declarations would export the class as a value, and importing that would fail at run time.
 */
declare class CheckClassesOption {
  protected "~checkClasses"?: true;
}

/**
 * Whether a contract has the option: `{ a: 1 } & CheckClasses` gives `true`, and `{ a: 1 }` gives
 * `false`. The obvious `Shape extends CheckClasses` would hold for `{}` too, since the class's one
 * member is optional.
 */
export type ChecksClasses<Shape> = Shape extends object | CheckClassesPattern<infer On>
  ? unknown extends On
    ? false
    : true
  : false;

/**
 * Infers `On` from the member of `CheckClasses`. Inference goes by a member's name, even if the
 * member is protected. A protected member does not match a public one, though, so `ChecksClasses`
 * puts `object` beside this to make its test pass.
 */
type CheckClassesPattern<On> = { "~checkClasses"?: On };

/**
 * The members that hold a class body to the contract's types. The probes, which refuse a class that
 * lacks a static, are added apart from these.
 *
 * For the contract `{ table: string; size?: number }`, on a base that has neither static, it gives:
 *
 *     { table?: string } & { table?: Inherited } & { size?: number }
 *
 * The first two come from `MarkedStatics`, and the last from `StaticsToMatch`.
 *
 * - `Unmet` is the required keys that the chain lacks.
 * - `Unset` is those of them that a contract with `inherit: false` wants supplied anew.
 * - `Present` is the keys that the base or a link has. So `Unset & Present` is the defaults that do
 *   not count.
 *
 * Those defaults get the mark a second time, from `LastingMarks`. An inline mixin extends a parent
 * from which `MarkedStatics` has been taken off (see `CallbackParent`). Without the second mark,
 * the default that the mixin inherits would look like a static of its own, and a class below it
 * could forget the static with no error.
 */
export type BodyCheck<
  Base,
  Statics,
  Shape,
  Unmet,
  Unset,
  Present = KnownKeys<Statics> | KnownKeys<Base>,
> = MarkedStatics<Shape, Unmet, DefaultKeys<Statics, Shape> | DefaultKeys<Base, Shape>> &
  LastingMarks<Unset & Present> &
  StaticsToMatch<Shape, Unset, Present>;

/**
 * Marks on `Keys` that are not taken off for an inline mixin. A class that does not declare such a
 * static inherits the mark. That tells a later link that the class has not supplied it.
 */
export type LastingMarks<Keys> = [Keys] extends [never] ? unknown : NoInfer<Marks<Keys>>;

/**
 * The statics that no class has to declare, but that must have the contract's type if it does. They
 * are the contract's optional statics that the chain lacks, and those that every function has, such
 * as `name`.
 */
export type StaticsToMatch<
  Shape,
  Unset,
  Present,
  Optional = Exclude<KnownKeys<Shape>, RequiredKeys<Shape> | Present>,
> = ([Optional] extends [never] ? unknown : NoInfer<Pick<Shape, Optional & keyof Shape>>) &
  FunctionStatics<Shape, Unset | Present>;

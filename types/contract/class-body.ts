// `checkClasses: true`: what a chain needs, for the compiler to check the body of a class that extends it.
// probe.ts has the trick that finds a missing static.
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
// In `Shape` it reaches every later link, and being protected it shows in no completion.
export declare class CheckClasses {
  protected "~checkClasses"?: true;
}

/** `{ a: 1 } & CheckClasses` gives `true`. `extends CheckClasses` would hold for `{}` too. */
export type ChecksClasses<Shape> = Shape extends object | CheckClassesPattern<infer On>
  ? unknown extends On
    ? false
    : true
  : false;

/** Inference goes by a member's name, even a protected one's. The `object` beside it makes the test pass. */
type CheckClassesPattern<On> = { "~checkClasses"?: On };

/**
 * What the option adds to a chain that lacks the `Unmet` statics, beside a `MustDeclare` for each. For
 * `{ table: string; size?: number }` on a class with neither, it gives the `MarkedStatics` of `table`, and
 * `{ size?: number }`.
 *
 * A default that is `Unset` is marked once more, because a callback's parent goes without `MarkedStatics`.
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

/** Marks that a class may inherit, and pass on to whoever asks whether it has supplied those `Keys`. */
export type LastingMarks<Keys> = [Keys] extends [never] ? unknown : NoInfer<Marks<Keys>>;

/**
 * The statics that the chain lacks and no class has to declare: the optional ones, and those that every function
 * has. A class that does declare one is held to its type.
 */
export type StaticsToMatch<
  Shape,
  Unset,
  Present,
  Optional = Exclude<KnownKeys<Shape>, RequiredKeys<Shape> | Present>,
> = ([Optional] extends [never] ? unknown : NoInfer<Pick<Shape, Optional & keyof Shape>>) &
  FunctionStatics<Shape, Unset | Present>;

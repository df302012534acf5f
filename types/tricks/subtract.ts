import type { InferOnly } from "./infer-only.ts";

/**
 * `A & B & C` without `B` gives `A & C`, and without all three `unknown`. `Omit` would lose
 * signatures and private members. Inference pairs off identical members and keeps the rest as it is.
 *
 * It also reads the result of every method in a pair, which may be waiting for this very type. So a
 * member that has methods is wrapped in `NoInfer`.
 *
 * It is deferred while `Until` is generic. Generic code gets its answer at once if that is not `Whole`.
 */
export type Subtract<Whole, Part, Until = Whole> = [() => Whole, Until] extends [
  InferOnly<() => Part & infer Rest, infer _Pending>,
  unknown,
]
  ? Rest
  : never;

/**
 * Whether `Whole` is an intersection with the member `Part`. `extends` would also say yes to a class
 * that inherits from such an intersection.
 */
export type Includes<Whole, Part, Until = Whole> =
  unknown extends Subtract<Part, Whole, Until> ? true : false;

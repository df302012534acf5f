import type { InferOnly } from "./infer-only.ts";

/**
 * Takes members out of an intersection: `A & B & C` without `B` gives `A & C`, and without all three
 * `unknown`. `Omit` would lose signatures and private members. Inference pairs off identical members
 * and infers the rest unchanged.
 *
 * It also reads the return type of every method in a pair, which can be circular. To stop that, wrap
 * each member of `Members` in `NoInfer`.
 *
 * The result is deferred while `Until` is generic. To get an answer inside generic code, pass a type
 * parameter that becomes known with the others and is never generic, such as the chain key.
 */
export type Subtract<Intersection, Members, Until = Intersection> =
  (Until extends unknown ? () => Intersection : never) extends InferOnly<
    () => Members & infer Rest,
    infer _Until
  >
    ? Rest
    : never;

/**
 * Whether `Member` is one of the members of `Intersection`. `extends` would also say yes to a class
 * that inherits from that intersection.
 */
export type HasMember<Intersection, Member, Until = Intersection> =
  unknown extends Subtract<Member, Intersection, Until> ? true : false;

import type { InferOnly } from "./infer-only.ts";

/**
 * Takes members out of an intersection: `A & B & C` without `B` gives `A & C`, and without all
 * three it gives `unknown`.
 *
 * `Omit` would lose signatures and private members. So this infers `Rest` from the pattern
 * `Members & Rest`: the compiler pairs off the members that are identical, and infers the others
 * unchanged.
 *
 * For each pair, the compiler also evaluates the return type of every method. That is circular if a
 * method returns the class being declared (TS7023). To stop it, wrap each member of `Members` in
 * `NoInfer`.
 *
 * The result is deferred while `WaitFor` is generic, which by default is the intersection itself.
 * To get an answer inside a user's generic function, pass a type parameter that is known there,
 * such as the chain key.
 */
export type Subtract<Intersection, Members, WaitFor = Intersection> =
  (WaitFor extends unknown ? () => Intersection : never) extends InferOnly<
    () => Members & infer Rest,
    infer _WaitFor
  >
    ? Rest
    : never;

/**
 * Whether `Member` is one of the members of `Intersection`. `extends` would also say yes to a class
 * that inherits from that intersection.
 */
export type HasMember<Intersection, Member, WaitFor = Intersection> =
  unknown extends Subtract<Member, Intersection, WaitFor> ? true : false;

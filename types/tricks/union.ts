import type { IsEqual } from "./equality.ts";

/**
 * `A | B` gives `A & B`, and `never` gives `unknown`. No operator does this, but a type that is
 * inferred from several parameters is their intersection.
 */
export type UnionToIntersection<Union> = (
  Union extends unknown ? (member: Union) => void : never
) extends (member: infer All) => void
  ? All
  : never;

/**
 * Whether `Type` is a union. This goes by identity, because `A | (A & B)` is assignable to one of
 * its own members.
 */
export type IsUnion<Type, Member = Type> = Member extends unknown
  ? IsEqual<Type, Member> extends true
    ? false
    : true
  : never;

import type { Subtract } from "./subtract.ts";

/**
 * An empty member of every chain's intersection. Exported for declaration emit.
 *
 * The compiler remembers the type alias behind an intersection, but not behind an indexed access.
 * So this member is why hovers say `Chainable<...>`, and why the chain method can infer those type
 * arguments. With `& {}` the compiler would compute the constraint of the indexed access instead.
 *
 * A class that extends a chain is no intersection, so this member also tells the two apart.
 */
export interface Linked {}

/**
 * Whether `Class` is a chain's own intersection. `HasMember` would say so of any class without
 * `strictNullChecks`, where `unknown` is assignable to an empty interface. `Until` is as in `Subtract`.
 */
export type IsLinked<Class, Until = Class> =
  Subtract<Linked, Class, Until> extends object ? false : true;

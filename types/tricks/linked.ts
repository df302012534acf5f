import type { Subtract } from "./subtract.ts";

/**
 * An empty member of every chain's intersection. It has two jobs.
 *
 * It keeps the type alias `Chainable` on a chain. That alias is an indexed access, and the compiler
 * remembers an alias only behind an intersection. Without the alias, a hover would spell out the
 * whole chain, and the chain method could not infer its type arguments. `& {}` would not do, as the
 * compiler then computes the constraint of the indexed access.
 *
 * It also tells a chain from a class that extends one, since a declared class is no intersection.
 *
 * Exported for declaration emit.
 */
export interface Linked {}

/**
 * Whether `Class` is a chain's own intersection: `true` for `Chainable<typeof Row>`, and `false`
 * for a class that extends it.
 *
 * `HasMember<Class, Linked>` would say `true` of every class without `strictNullChecks`, where
 * `unknown` is assignable to an empty interface.
 *
 * The answer is deferred while `WaitFor` is generic, as in `Subtract`.
 */
export type IsLinked<Class, WaitFor = Class> =
  Subtract<Linked, Class, WaitFor> extends object ? false : true;

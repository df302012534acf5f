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

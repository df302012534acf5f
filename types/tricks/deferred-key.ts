/**
 * `Key`, deferred while `Subject` is generic. So `Parts[DeferredKey<Subject, "a">]` is a deferred
 * indexed access, which later becomes `Parts["a"]`. `Parts` also needs a string index signature.
 *
 * The obvious way to defer is a conditional type. But a mixin's `class extends` keeps only a type
 * parameter or an indexed access in its result, and generic code cannot call the chain method on a
 * deferred conditional type.
 *
 * The `string` branch is never taken. It is all that inference sees, so a class is not mistaken for
 * a chain that has the same members. Give each use its own `Key`, or one is inferred from the other.
 */
export type DeferredKey<Subject, Key extends string> = Subject extends unknown ? Key : string;

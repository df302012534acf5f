/**
 * Makes an indexed access wait for a type parameter. `Parts[DeferredKey<Subject, "a">]` is deferred
 * while `Subject` is generic, and becomes `Parts["a"]` once it is known. `Parts` needs a string
 * index signature for that to compile.
 *
 * The obvious way to wait is a conditional type, which fails in two ways. Generic code cannot call
 * the chain method on a deferred conditional type. And a mixin's `class extends` keeps only a type
 * parameter or an indexed access in its result, so the mixin would lose its parent's type.
 *
 * The `string` branch is never taken. It is there because inference sees only that branch, and so
 * does not mistake a class for a chain that has the same members. Give each use of this type its
 * own `Key`, or the compiler infers the type arguments of one use from another.
 */
export type DeferredKey<Subject, Key extends string> = Subject extends unknown ? Key : string;

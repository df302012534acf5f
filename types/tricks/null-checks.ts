/**
 * Whether the user's program is compiled with `strictNullChecks`. No type can ask for a compiler
 * option, but `undefined` is assignable to `{}` only when that option is off.
 */
export type HasNullChecks = undefined extends {} ? false : true;

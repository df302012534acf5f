/**
 * Whether the program that reads this is compiled with `strictNullChecks`. No type can ask for a compiler
 * option, but only without this one is `undefined` assignable to `{}`.
 */
export type HasNullChecks = undefined extends {} ? false : true;

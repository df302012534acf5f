import type { RequiredKeys } from "../statics/keys.ts";
import type { KeepsContract } from "./meets.ts";

/**
 * What `contract<Shape>()` returns. It is a reusable link, so its parameter checks the statics that
 * the chain has already. With `Inherit` false the required ones do not count, and go unchecked.
 *
 * @example
 * ```ts
 * export const hasTable: Contract<{ table: string }> = contract();
 * ```
 */
export type Contract<Shape, Inherit extends boolean = true> = (
  parent: KeepsContract<Inherit extends true ? Shape : Omit<Shape, RequiredKeys<Shape>>>,
) => { readonly "~contract": Shape } & (Inherit extends true
  ? unknown
  : { readonly "~inherit": false });

/**
 * What a contract adds to instances. Exported for declaration emit.
 *
 * @example
 * ```ts
 * const User = Chainable(class {}).next(contract<{ table: string }>()).next({ table: "users" });
 * new User().constructor.table; // string
 * ```
 */
export interface ContractInstance<Shape> {
  // The second member lets `this.constructor as new () => this` compile, as it does in any class. The
  // first is what a literal or an abstract class has.
  readonly constructor: Shape & (Function | (Function & (new (...args: never) => any)));
}

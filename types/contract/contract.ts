// A contract is the `abstract static` that TypeScript lacks. Its type is called `Shape` throughout.
// https://github.com/microsoft/TypeScript/issues/34516
import type { RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { ClassCheck } from "./check.ts";

/**
 * What `contract<Shape>()` returns. It is a callback link, so its parameter checks the statics that
 * the chain has already. With `Inherit` false the required ones do not count, and go unchecked.
 * `IsAbstract` is the option `abstract`.
 *
 * @example
 * ```ts
 * export const hasTable: Contract<{ table: string }> = contract();
 * ```
 */
export type Contract<Shape, Inherit extends boolean = true, IsAbstract extends boolean = false> = (
  parent: ClassCheck<Inherit extends true ? Shape : Omit<Shape, RequiredKeys<Shape>>>,
) => { readonly "~contract": Shape } & (Inherit extends true
  ? unknown
  : { readonly "~inherit": false }) &
  (IsAbstract extends false ? unknown : { readonly "~abstract": true });

/** What a contract adds to instances: a typed `constructor`. Exported for declaration emit. */
export interface ContractInstance<Shape> {
  // The union's first member is what an object literal or an abstract class has. The second lets
  // `this.constructor as new () => this` compile, as it does in any class.
  readonly constructor: Shape & (Function | (Function & (new (...args: never) => any)));
}

/**
 * Whether a chain has a contract, which is so unless its `Shape` is `unknown`.
 *
 * The obvious `unknown extends Shape` is deferred for a generic `Shape`, and would defer the link's
 * result. The next link could not infer the state from that, and after a few links the compiler
 * would give up.
 *
 * The answer is deferred while `WaitFor` is generic, as in `Subtract`.
 */
export type HasContract<Shape, WaitFor> =
  IsEqualNow<Shape, unknown, WaitFor> extends true ? false : true;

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
  // The second member lets `this.constructor as new () => this` compile, as it does in any class. The
  // first is what an object literal or an abstract class has.
  readonly constructor: Shape & (Function | (Function & (new (...args: never) => any)));
}

/**
 * The opposite of `unknown extends Shape`, which a generic `Shape` would defer. A link's result must not
 * be deferred: the next link could not infer the state from it, and after a few the compiler gives up.
 * `Until` is as in `Subtract`.
 */
export type HasContract<Shape, Until> =
  IsEqualNow<Shape, unknown, Until> extends true ? false : true;

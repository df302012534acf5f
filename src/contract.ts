import type { Contract } from "../types/contract/contract.ts";
import { checkContractOptions } from "./options.ts";

/**
 * The same as `contract<Shape>()`: what the chain has already counts.
 *
 * @example
 * ```ts
 * Chainable(Date).next(contract<{ now(): number }>({ inherit: true }));
 * ```
 */
export function contract<Shape extends object>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `ReturnType` reads the last one
  options: { readonly inherit?: true | undefined } | undefined,
): Contract<Shape>;
/**
 * With `inherit: false`, what the base and earlier links have does not count: each required static
 * must be supplied after this link. Until then its type includes `undefined`.
 *
 * @example
 * ```ts
 * class Format {
 *   static tag = "span";
 * }
 * const Strict = Chainable(Format).next(contract<{ tag: string }>({ inherit: false }));
 * new (Strict.next({ tag: "b" }))();
 * ```
 */
export function contract<Shape extends object>(options: {
  readonly inherit?: boolean | undefined;
}): Contract<Shape, false>;
/**
 * A link that declares which statics a chain must have. Every later link is checked against
 * `Shape`, and `new` does not compile until its required statics exist. The checks are the
 * compiler's: at run time this is an empty link.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>());
 * const User = Model.next({ table: "users" });
 * new User().constructor.table; // "users"
 * ```
 */
export function contract<Shape extends object>(): Contract<Shape>;
export function contract(options: unknown = {}): unknown {
  checkContractOptions(options);
  return (): object => ({});
}

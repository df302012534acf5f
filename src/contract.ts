import type { Contract } from "../types/contract/contract.ts";
import { checkContractOptions } from "./options.ts";

/** The argument of `contract`. A `boolean` counts as the stricter of its two values. */
interface ContractOptions<Inherit, Abstract> {
  /** Whether the statics that the chain has already can meet the contract. `true` unless given. */
  readonly inherit?: Inherit | undefined;
  /** Whether only an `abstract class` may extend the chain until it is finished. `false` unless given. */
  readonly abstract?: Abstract | undefined;
}

// A call that gives `Shape` has no other type argument inferred, so one signature could not see the
// options. Each result needs an overload. The widest goes last, as the compiler reports that one's error.

/**
 * The same as `contract<Shape>()`.
 *
 * @example
 * ```ts
 * Chainable(Date).next(contract<{ now(): number }>({ inherit: true, abstract: false }));
 * ```
 */
export function contract<Shape extends object>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `ReturnType` reads the last one
  options: ContractOptions<true, false> | undefined,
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
export function contract<Shape extends object>(
  options: ContractOptions<boolean, false>,
): Contract<Shape, false>;
/**
 * With `abstract: true`, only an `abstract class` may extend the chain until its required statics exist.
 * A link or a generic mixin must supply them, because the types cannot see a class body's.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>({ abstract: true }));
 * class User extends Model.next({ table: "users" }) {}
 * // @ts-expect-error it forgot `table`
 * class Post extends Model {}
 * ```
 */
export function contract<Shape extends object>(
  options: ContractOptions<true, boolean>,
): Contract<Shape, true, true>;
/**
 * With both options, a link or a generic mixin after this one must supply each required static, before
 * any but an `abstract class` extends the chain. The types cannot see a class body's statics.
 *
 * @example
 * ```ts
 * Chainable(Date).next(contract<{ now(): number }>({ abstract: true, inherit: false }));
 * ```
 */
export function contract<Shape extends object>(
  options: ContractOptions<boolean, boolean>,
): Contract<Shape, false, true>;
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

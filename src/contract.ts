import type { CheckClasses } from "../types/contract/class-body.ts";
import type { Contract } from "../types/contract/contract.ts";
import { checkContractOptions, type CHOOSE_ONE } from "./options.ts";

/** The argument of `contract`. A `boolean` counts as the stricter of its two values. */
interface ContractOptions<Inherit, IsAbstract, Checks, _Remedy = never> {
  /** Whether the statics that the chain has already can meet the contract. `true` unless given. */
  readonly inherit?: Inherit | undefined;
  /** Whether only an `abstract class` may extend the chain until it is finished. `false` unless given. */
  readonly abstract?: IsAbstract | undefined;
  /** Whether a class that extends the chain must declare the statics that it lacks. `false` unless given. */
  readonly checkClasses?: Checks | undefined;
}

/**
 * Any options but `abstract` and `checkClasses` together. The compiler prints `Remedy` in the error, but
 * TypeScript 5.4 only if the type makes some use of it.
 */
type NotBoth<Remedy> =
  | ContractOptions<boolean, boolean, false, Remedy>
  | ContractOptions<boolean, false, boolean, Remedy>;

// A call that gives `Shape` has no other type argument inferred, so one signature could not see the
// options. Each result needs an overload. The widest goes last, as the compiler reports that one's error.

/**
 * The same as `contract<Shape>()`.
 *
 * @example
 * ```ts
 * Chainable(Date).next(contract<{ now(): number }>({ inherit: true, abstract: false }));
 * ```
 *
 * @see docs/api.md#cnextcontractshapeoptions
 */
export function contract<Shape extends object>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `ReturnType` reads the last one
  options: ContractOptions<true, false, false> | undefined,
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
 *
 * @see docs/api.md#inherit-false
 */
export function contract<Shape extends object>(
  options: ContractOptions<boolean, false, false>,
): Contract<Shape, false>;
/**
 * With `checkClasses: true`, a class that extends the chain must declare each required static that is still
 * missing, and its statics are held to `Shape`.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>({ checkClasses: true }));
 * class User extends Model {
 *   static table = "users";
 * }
 * // @ts-expect-error it forgot `table`
 * class Post extends Model {}
 * ```
 *
 * @see docs/api.md#checkclasses-true
 */
export function contract<Shape extends object>(
  options: ContractOptions<true, false, boolean>,
): Contract<Shape & CheckClasses>;
/**
 * With `checkClasses: true` and `inherit: false`, a class must declare even those that the base has.
 *
 * @example
 * ```ts
 * const Clock = Chainable(Date).next(contract<{ now(): number }>({ checkClasses: true, inherit: false }));
 * // @ts-expect-error `Date.now` does not count
 * class Stopped extends Clock {}
 * ```
 *
 * @see docs/api.md#checkclasses-true
 */
export function contract<Shape extends object>(
  options: ContractOptions<boolean, false, boolean>,
): Contract<Shape & CheckClasses, false>;
/**
 * With `abstract: true`, only an `abstract class` may extend the chain until its required statics exist.
 * A link or a generic mixin must supply them. To let a class body do that, use `checkClasses` instead.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>({ abstract: true }));
 * class User extends Model.next({ table: "users" }) {}
 * // @ts-expect-error it forgot `table`
 * class Post extends Model {}
 * ```
 *
 * @see docs/api.md#abstract-true
 */
export function contract<Shape extends object>(
  options: ContractOptions<true, boolean, false>,
): Contract<Shape, true, true>;
/**
 * With `abstract: true` and `inherit: false`, a link or a generic mixin after this one must supply each
 * required static, before any but an `abstract class` extends the chain.
 *
 * @example
 * ```ts
 * Chainable(Date).next(contract<{ now(): number }>({ abstract: true, inherit: false }));
 * ```
 *
 * @see docs/api.md#abstract-true
 */
export function contract<Shape extends object>(
  options: NotBoth<typeof CHOOSE_ONE>,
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
 *
 * @see docs/api.md#cnextcontractshapeoptions
 */
export function contract<Shape extends object>(): Contract<Shape>;
export function contract(options: unknown = {}): unknown {
  checkContractOptions(options);
  return (): object => ({});
}

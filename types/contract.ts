import type { ChainError, Quoted } from "./chain-error.ts";
import type { ChainKeyOf, MethodUnder } from "./chain-key.ts";
import type { SomeClass } from "./chain-parts.ts";
import type { Inherit } from "./inherit.ts";
import type { WithoutIndex } from "./keys.ts";
import type { Instances } from "./lineage.ts";

/**
 * What `contract<Shape>()` returns. It is a reusable link, so its parameter checks the statics that
 * the chain has already. One that is `undefined` counts as still missing.
 *
 * @example
 * ```ts
 * export const hasTable: Contract<{ table: string }> = contract();
 * ```
 */
export type Contract<Shape> = (
  parent: { [Key in keyof WithoutIndex<Shape>]?: WithoutIndex<Shape>[Key] | undefined } & SomeClass,
) => { readonly "~contract": Shape };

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
  readonly constructor: Shape & Function;
  readonly [Symbol.species]: { readonly contract: Shape };
}

export type HasContract<Shape> = { prototype: { [Symbol.species]: { contract: Shape } } };

export type ContractOf<Class> = Class extends HasContract<infer Shape> ? Shape : unknown;

/**
 * `Statics` on top of `Base`, bound by `Shape`. A chain method under another key is bound too.
 * No class fits an index signature, and without `object` none would fit an all-optional shape.
 */
export type UnderContract<Base, Statics, Shape> = Base extends unknown
  ? (Inherit<Base, Statics> extends Present<WithoutIndex<Shape>> & object
      ? unknown
      : Unfinished<Base>) &
      Inherit<Base, Statics> &
      MethodUnder<ChainKeyOf<Base>, Shape> &
      Instances<ContractInstance<Shape>>
  : never;

/** Asks only that each required static be there, so that one of the wrong type is one error. */
export type Present<Shape> = {
  [Key in keyof Shape]: undefined extends Shape[Key] ? unknown : {} | null;
};

/**
 * One abstract signature among a class's own stops `new`, and leaves the base whole. A subclass
 * inherits only the signatures that fit its type arguments, so it is free of one that needs nine.
 * A base that takes `any[]` would merge into that signature, and gets one like its own instead.
 */
type Unfinished<Base> = Base extends abstract new (...args: infer Args) => infer Instance
  ? [unknown[], 0] extends [Args, 1 & Args[number]]
    ? abstract new (...args: any[]) => unknown
    : abstract new <_1, _2, _3, _4, _5, _6, _7, _8, _9>(...args: Args) => Instance
  : unknown;

/**
 * What a link must satisfy. It may leave statics to later links, but `Partial` would also let it
 * set a required one to `undefined`. Such a link is held to the whole shape, which refuses that.
 */
export type MeetsContract<New, Shape> =
  Pick<Required<New>, keyof New & keyof Shape> extends Pick<Present<Shape>, keyof New & keyof Shape>
    ? Partial<Explained<Shape>>
    : Explained<Shape>;

/** The compiler's own message names the two types, but not the key. */
type Explained<Shape> = {
  [Key in keyof Shape]: Shape[Key] | ChainError<BreaksContract<Key>>;
};

export type BreaksContract<Key> = `${Quoted<Key>} must have the type that the contract gives it.`;

import type { Chainable } from "../src/chainable.ts";
import type { ChainKey, MethodUnder } from "./chain-key.ts";
import type { ContractInstance, Present } from "./contract.ts";
import type { Rebuilt } from "./inherit.ts";
import type { NamedKeys } from "./keys.ts";
import type { Instances } from "./lineage.ts";
import type { ChildOf } from "./link-call.ts";
import type { IsGeneric } from "./signatures.ts";
import type { Unpacked } from "./unpacked.ts";

/**
 * `this` inside a link that overrides a static of the base, or is under a contract. In any other
 * link it is simply the child.
 *
 * Here the child will not do: building it compares the link's members with the base and with the
 * contract, while their types wait for `this`. So this one is built from the link's keys alone.
 */
export type ThisContext<
  Parent,
  New,
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = New extends unknown
  ? unknown extends Shape
    ? ChildByKeys<Parent, New, Base, Statics, Key, Replaced>
    : Parent extends unknown
      ? ChildByKeys<Parent, New & Promised<Parent, New, Shape>, Base, Statics, Key, Replaced> &
          MethodUnder<Key, Shape> &
          Instances<ContractInstance<Shape>>
      : never
  : never;

type ChildByKeys<
  Parent,
  New,
  Base,
  Statics,
  Key extends ChainKey,
  Replaced extends unknown[],
> = ChildOf<Parent, New, BaseWithout<Base, NamedKeys<New>>, Statics, Key, unknown, Replaced>;

/** A generic base whose primitive defaults are overridden stays whole, so that `new this` infers. */
type BaseWithout<Base, Keys> = Base extends unknown
  ? NamedKeys<Base> & Keys extends never
    ? Base
    : Unpacked<Base>["isChain"] extends true
      ? ChainWithout<Unpacked<Base>, Keys>
      : [IsGeneric<Base>, Extract<Base[keyof Base & Keys], object>] extends [true, never]
        ? Base
        : Rebuilt<Base, NamedKeys<Base> & Keys>
  : never;

// The conditional keeps the name `Chainable` on the result, and `Unpacked` goes by that name.
type ChainWithout<Chain extends Unpacked<unknown>, Keys> = Chain extends unknown
  ? Chainable<
      BaseWithout<Chain["base"], Keys>,
      Chain["statics"],
      Chain["key"],
      unknown,
      Chain["replaced"]
    >
  : never;

/** The statics of the contract that neither the parent nor this link supplies. */
type Promised<Parent, New, Shape> = Pick<
  Shape,
  Lacking<Parent, Shape, Exclude<keyof Shape, NamedKeys<New>>>
>;

/** The keys that the parent does not have, or may have as `undefined`. */
type Lacking<Parent, Shape, Key extends keyof Shape> = Key extends unknown
  ? Parent extends Required<Pick<Present<Shape>, Key>>
    ? never
    : Key
  : never;

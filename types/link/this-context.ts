import type { Inherit } from "../base/inherit.ts";
import type { IsGeneric, Rebuilt } from "../base/rebuild.ts";
import type { Assembled } from "../chain/class.ts";
import type { Foundation, FoundationOf } from "../chain/foundation.ts";
import type { Entries, Lineage } from "../chain/mark.ts";
import type { ChainState } from "../chain/state.ts";
import type { DefinedKeys } from "../contract/meets.ts";
import type { Lacking } from "../contract/unfinished.ts";
import type { NamedKeys, Without } from "../statics/keys.ts";
import type { Combine, Merge } from "../statics/merge.ts";
import type { Get } from "../tricks/get.ts";
import type { Linked } from "../tricks/linked.ts";
import type { Decided } from "../tricks/lookup.ts";

/**
 * `this` inside a link that overrides a static of the base, or is under a contract. In any other
 * link it is simply the child.
 *
 * Here the child will not do. Building it compares the link's members with the base and with the
 * contract, while their types wait for `this`, and it lacks what the contract promises.
 */
export type ThisContext<State extends ChainState, New, Assumed = unknown> = New extends unknown
  ? LinkThis<After<State, New>, NamedKeys<New>, Assumed>
  : never;

/** The child's state. */
type After<State extends ChainState, New, Old = State["statics"]> = keyof Old &
  keyof New extends never
  ? ChainState<State["base"], Old & New, State["options"], State["shape"], State["replaced"]>
  : ChainState<
      State["base"],
      Merge<Old, New>,
      State["options"],
      State["shape"],
      [...State["replaced"], Entries<Old, keyof Old & keyof New>]
    >;

/**
 * The class of `State` as its latest link sees it: built from that link's `Own` keys alone, with the
 * promised statics. `this.next(...)` goes on from `State`, so those do not pass to its result.
 * Exported for declaration emit.
 *
 * @example
 * ```ts
 * // The declaration of a method that returns `this` names LinkThis.
 * export const Day = Chainable(Date).next({ now: 0, self() { return this; } });
 * ```
 */
export type LinkThis<State extends ChainState, Own, Assumed> = ThisParts<
  State["base"],
  State,
  Own,
  Assumed
>[Decided<State["base"], "this">] &
  Linked;

/** `in out` is as in `ChainParts`. */
interface ThisParts<in out Base, in out State extends ChainState, in out Own, in out Assumed> {
  this: Base extends unknown
    ? ThisClass<FoundationOf<Base, State["options"], State["shape"]>, State, Own, Assumed>
    : never;
  [undecided: string]: unknown;
}

/** The promised statics are temporary, so a generic helper that is given `this` does not keep them. */
type ThisClass<
  On extends Foundation,
  State extends ChainState,
  Own,
  Assumed,
  Statics = Combine<On["statics"], State["statics"]>,
  Unset = UnsetKeys<Statics, On["shape"], Exclude<keyof Statics, Own>>,
> = On extends unknown
  ? Assembled<
      On,
      Inherit<BaseWithout<On["base"], Own | Unset>, Without<Statics, Unset>>,
      NoInfer<Promised<On, Statics, Own>> & Assumed,
      Combine<On["added"], State["statics"]>,
      Lineage<State["statics"], State["replaced"]>,
      Exclude<On["unset"], NamedKeys<State["statics"]>>
    >
  : never;

/** The statics of the contract that nothing supplies yet. */
type Promised<On extends Foundation, Statics, Own> = Pick<
  On["shape"],
  Lacking<On["base"], Statics, On["shape"], Exclude<keyof On["shape"], Own>>
>;

/** The statics that may still be `undefined`, which have to make way for the promised ones. */
type UnsetKeys<Statics, Shape, Key> = Key extends keyof Statics
  ? undefined extends Statics[Key]
    ? Key & DefinedKeys<Shape>
    : never
  : never;

/** A generic base whose primitive defaults are overridden stays whole, so that `new this` infers. */
type BaseWithout<Base, Keys> = NamedKeys<Base> & Keys extends never
  ? Base
  : [IsGeneric<Base>, Extract<Get<Base, Keys>, object>] extends [true, never]
    ? Base
    : Rebuilt<Base, NamedKeys<Base> & Keys>;

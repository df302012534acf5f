import type { FoundationOf } from "../chain/foundation.ts";
import type { ChainKey, KeyReserved } from "../chain/key.ts";
import type { ChainState } from "../chain/state.ts";
import type { AllSet, MeetsContract, MeetsEach } from "../contract/meets.ts";
import type { Unless } from "../tricks/chain-error.ts";
import type { NamedKeys } from "../statics/keys.ts";
import type { Get } from "../tricks/get.ts";
import type { IsSingle } from "../tricks/union.ts";
import type { Child, Named } from "./child.ts";
import type { Corrected } from "./corrected.ts";
import type { UnreadLink } from "./early.ts";
import type { Clash, IsClass, MixinBase, OwnPart, Subclass } from "./mixin.ts";
import type { PlainStatics } from "./plain-statics.ts";
import type { ThisContext } from "./this-context.ts";
import type { UnmetNeed } from "./unmet-need.ts";

/**
 * One call of the chain method, with everything inferred. `New` is the link's statics, `Params` the
 * parameters of its callback, if it is one, and `Bound` the contract. An interface, because members
 * are evaluated once and only when asked for.
 */
export interface LinkCall<
  Parent,
  State extends ChainState,
  Key extends ChainKey,
  Bound,
  New,
  Params,
  Seen,
> {
  /**
   * What the argument must be. Checking against a union would read the link's getters too early
   * and make them `any`, so the form is picked first. A link that is still unread passes unseen.
   */
  argument: ChainKey extends keyof New
    ? UnreadLink<Parent, State, Bound, New> & Unless<Clash<New, Params>>
    : "length" extends keyof Params
      ? Unless<UnmetNeed<Parent, Get<Params, 0>>> &
          ((
            parent: Parent,
          ) => IsClass<New, Key> extends true
            ? Subclass<New, Parent, OwnPart<New, Get<Params, 0>, Key>, Key, Bound>
            : this["statics"])
      : this["statics"];

  /** No more arguments. The first pass would read getters too, but not in a union of argument lists. */
  rest: ChainKey extends keyof New ? [] | [never] : [];

  /** What the statics must be, in either form, and `this` inside them. */
  statics: PlainStatics<New> &
    KeyReserved<Key> &
    AllSet<NamedKeys<New> & Key> &
    (unknown extends Bound
      ? keyof State["base"] & keyof New extends never
        ? ThisType<this["child"]>
        : ThisType<ThisContext<State, New>>
      : MeetsContract<New, Bound> &
          MeetsEach<New, ContractsOfUnion<State["base"], Key, State["shape"]>> &
          ThisType<ThisContext<State, New>>);

  child: unknown extends Bound & Params
    ? Child<State, New>
    : IsClass<New, Key> extends true
      ? Named<MixinBase<New, Parent, Get<Params, 0>, Key>, {}, Key, State["shape"], []>
      : Child<State, Corrected<New, Parent, Bound, Params, Seen>>;
}

/** From a union of chains, `Bound` is inferred as the contract of just one. */
type ContractsOfUnion<Base, Key extends ChainKey, Shape> =
  IsSingle<Base> extends true ? never : FoundationOf<Base, Key, Shape>;

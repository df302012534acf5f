// Step 2 of a call `Parent.next(link)`: check the argument, and work out the result.
import type { ChainKey } from "../chain/key.ts";
import type { ReservedKeyCheck, ReservedKeys } from "../chain/reserved-keys.ts";
import type { ResolveBase } from "../chain/resolve-base.ts";
import type { ChainState } from "../chain/state.ts";
import type { LinkCheck, LinkCheckForEach, RefuseUndefined } from "../contract/check.ts";
import type { HasContract } from "../contract/contract.ts";
import type { ClashFault, MixinCheck } from "../mixin/check.ts";
import type { MixinBase } from "../mixin/tag.ts";
import type { IsClass } from "../mixin/own-part.ts";
import type { IsSealed } from "../mixin/shield.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { RefuseIf } from "../tricks/chain-error.ts";
import type { Get } from "../tricks/get.ts";
import type { IsUnion } from "../tricks/union.ts";
import type { ChainableOf, NextState } from "./child.ts";
import type { FirstPassArgument } from "./contextual-type.ts";
import type { WithSafeReturnTypes } from "./early-methods.ts";
import type { CallbackParent } from "./parent.ts";
import type { CallbackMessage, ObjectMessage, PlainObjectCheck } from "./plain-object.ts";
import type { ThisInLink } from "./this.ts";
import type { UnmetNeedFault } from "./unmet-need.ts";

/**
 * One call of the chain method: what its argument has to be, and what it returns. The type
 * parameters are those of `LinkMethod`, and `Shape` is its `ParentShape`. This is an interface
 * because the compiler evaluates each member once, and only when it is asked for.
 *
 * Three tests recur:
 * - `ChainKey extends keyof New` means that the compiler is still inferring. It infers in two
 *   passes, and the first skips a link that has methods. `New` is then still its default, which has
 *   every key. The test also holds for `any` and `never`.
 * - `"length" extends keyof Params` means that the link is a callback.
 * - `unknown extends Shape` means that there is no contract.
 */
export interface LinkCall<
  Parent,
  State extends ChainState,
  Key extends ChainKey,
  Shape,
  New,
  Params,
  Data,
> {
  /**
   * What the argument must be. We pick the form of link first. Checking against a union of the
   * forms would evaluate the link's getters too early, and they would silently become `any`.
   */
  argument: ChainKey extends keyof New
    ? FirstPassArgument<Parent, State, Key, Shape, New> & RefuseIf<ClashFault<New, Params>>
    : "length" extends keyof Params
      ? RefuseIf<UnmetNeedFault<Parent, Get<Params, 0>>> &
          ((
            parent: CallbackParent<Parent, Shape, Key>,
          ) => IsClass<New, Key> extends true
            ? MixinCheck<New, CallbackParent<Parent, Shape, Key>, Get<Params, 0>, Key, Shape>
            : PlainObjectCheck<New, CallbackMessage<New>> & this["statics"])
      : PlainObjectCheck<New, ObjectMessage> & this["statics"];

  /**
   * The rest of the arguments: none. During the first pass this is a union, because the compiler
   * then does not check the link at all. That check would evaluate its getters too early.
   */
  rest: ChainKey extends keyof New ? [] | [never] : [];

  /** What the statics must be, in an object or from a callback, and the type of `this` inside them. */
  statics: ReservedKeyCheck<Key> &
    // That check is of optional properties, which let `undefined` through.
    (keyof ReservedKeys<Key> & keyof New extends never
      ? unknown
      : RefuseUndefined<RequiredKeys<New> & keyof ReservedKeys<Key>>) &
    (unknown extends Shape
      ? keyof State["base"] & keyof New extends never
        ? ThisType<this["child"]>
        : ThisType<ThisInLink<State, New>>
      : LinkCheck<New, Shape> &
          // From a union of chains, `Shape` is inferred as the contract of just one.
          LinkCheckForEach<
            New,
            IsUnion<State["base"]> extends false
              ? never
              : ResolveBase<State["base"], Key, State["shape"]>
          > &
          ThisType<ThisInLink<State, New>>);

  /** The result. A mixin's class starts a new state, and any other link advances the parent's. */
  child: ("length" extends keyof Params ? IsClass<New, Key> : false) extends true
    ? ChainableOf<
        ChainState<
          MixinBase<
            New,
            CallbackParent<Parent, Shape, Key>,
            Get<Params, 0>,
            Key,
            IsSealed<State["base"], State["statics"], Key>
          >,
          {},
          Key,
          State["shape"],
          []
        >,
        Key
      >
    : ChainableOf<
        NextState<
          State,
          HasContract<Shape, Key> extends false
            ? New
            : WithSafeReturnTypes<New, Parent, Shape, Params, Data>,
          Shape
        >,
        Key
      >;
}

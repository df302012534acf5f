import type { Chainable } from "../../src/chainable.ts";
import type { ChainKey } from "../chain/key.ts";
import type { KeyOrOptions } from "../chain/options.ts";
import type { ChainState } from "../chain/state.ts";
import type { Sealed } from "../tricks/sealed.ts";
import type { IsEqualNow } from "../tricks/surely.ts";
import type { IsSingle } from "../tricks/union.ts";
import type { LinkCall } from "./call.ts";
import type { Unread } from "./child.ts";
import type { DataSeen, Hints, Unseen } from "./early.ts";
import type { UnderAnyName } from "./names.ts";
import type { LinkThis } from "./this-context.ts";

/**
 * The type of `next`, under the key `Own`. Exported for declaration emit.
 *
 * @example
 * ```ts
 * const next: LinkMethod<"next", unknown> = Chainable(class {}).next;
 * ```
 */
// Not an interface, whose signature the compiler would copy for every link to give it its `this`.
// One signature serves every form of link, so that a mistake is one error and not a list of
// overloads. It only infers; `LinkCall` checks.
export type LinkMethod<Own extends ChainKey, Contract> = {
  /**
   * Makes a subclass with more statics. The latest link wins, in value and in type.
   *
   * @param link The statics, a callback that gets the parent and returns them, a mixin, or a
   * `contract()`.
   *
   * @example
   * ```ts
   * const Command = Chainable(class {}).next({ hooks: ["init"] } as const);
   * const Deploy = Command.next((parent) => ({ hooks: [...parent.hooks, "auth"] }) as const);
   * ```
   */
  <
    Parent extends object,
    // Every contract on the parent. `Contract` only guides inference: a class may have a newer one.
    Bound,
    New = Unread & Bound,
    Seen = Unseen,
    Params = unknown,
    // A `Chainable` gives up its type arguments. Any other class becomes the base, whole.
    Base = Parent,
    Statics = {},
    Options extends KeyOrOptions = Own,
    // A base brings its own contract along. This repeats it so that `Missing` can name what it lacks.
    Shape = IsEqualNow<IsSingle<Parent>, true, Own> extends true ? Bound : unknown,
    Replaced extends unknown[] = [],
    State extends ChainState = ChainState<Base, Statics, Options, Shape, Replaced>,
    Call extends Unread = LinkCall<Parent, State, Own, Bound, New, Params, Seen>,
  >(
    // Always `Parent`. The other branches are patterns to infer from, as in `InferOnly`.
    this: Replaced extends unknown
      ? Parent
      : [Options] extends [never]
        ? UnderAnyName<Chainable<Base, Statics, Options, Shape, Replaced>, Base & Statics>
        : | LinkThis<ChainState<Base, Statics, Options, Shape, Replaced>, any, any>
          | { [Name in Own]: { "~bound"?: { shape: Bound } } },
    ...link: [
      link: Call extends unknown
        ? // `Call` stands for its constraint, which has every key, until inference ends.
          string extends keyof Call
          ? NoInfer<Hints<Call, Parent, State, Sealed<Contract>, Seen>>
          : // Or an argument typed `T["key"]` would be taken for `Call`.
            NoInfer<Call["argument"]>
        : // Never taken either: the link is an object or a callback.
          New | ((...params: Params & unknown[]) => New) | DataSeen<Seen, Contract>,
      ...Call["rest"],
    ]
  ): Call["child"];
};

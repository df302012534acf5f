// Step 1 of a call `Parent.next(link)`: infer the parent's state and the link's statics. `LinkCall`
// then checks them. One signature serves every form of link, so that a mistake gives one error and
// not a list of overloads.
//
// The compiler uses the signature twice: to infer the type parameters, and then to check the
// argument. Inference looks into every branch of a deferred conditional type, so the patterns to
// infer from stand in branches that are never taken. That is the trick of `InferOnly`. It is
// written out here, because the type alias would build its pattern, a whole chain, for every link.
import type { Chainable } from "../../src/chainable.ts";
import type { ChainKey } from "../chain/key.ts";
import type { KeyOrOptions } from "../chain/options.ts";
import type { ChainState } from "../chain/state.ts";
import type { HasContract } from "../contract/contract.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { Phantom } from "../tricks/phantom.ts";
import type { IsUnion } from "../tricks/union.ts";
import type { LinkCall } from "./call.ts";
import type { AnyStatics } from "./child.ts";
import type { ContextualType } from "./contextual-type.ts";
import type { InferData, NoDataYet } from "./early-methods.ts";
import type { UnderEachAlias } from "./infer-state.ts";
import type { CallbackParent } from "./parent.ts";
import type { LinkThis } from "./this.ts";

/**
 * The type of the chain method under `Key`, in a chain with the contract `Shape`.
 * Exported for declaration emit.
 */
// This is no interface, because the compiler would copy an interface's signature for every link, to
// give it its `this`.
export type LinkMethod<Key extends ChainKey, Shape> = {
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
   *
   * @see docs/api.md#cnextstatics
   */
  <
    // The class that the method is called on.
    Parent extends object,
    // All the contracts on that class. It can have more than `Shape`, if it extends another chain.
    ParentShape,
    // The link's statics, or the class that a mixin returns. The default stands until it is inferred.
    New = AnyStatics & ParentShape,
    // The link's properties that are not methods. See early-methods.ts.
    Data = NoDataYet,
    // The parameters of the link if it is a callback, and otherwise `unknown`.
    Params = unknown,
    // The next five are the parent's state. A `Chainable` gives up its type arguments. Any other class
    // leaves the defaults, which make it the base of a new state.
    Base = Parent,
    Statics = {},
    Options extends KeyOrOptions = Key,
    // Such a base brings its own contract. The state repeats that contract only so that a hover can
    // say what is `Missing`. It does not for a union, whose members may have different contracts.
    StateShape = IsEqualNow<IsUnion<Parent>, false, Options> extends true ? ParentShape : unknown,
    Replaced extends unknown[] = [],
    // The last two are never inferred. Their defaults are computed from the others.
    State extends ChainState = ChainState<Base, Statics, Options, StateShape, Replaced>,
    Call extends AnyStatics = LinkCall<Parent, State, Key, ParentShape, New, Params, Data>,
  >(
    this: Replaced extends unknown
      ? Parent
      : // Never taken. These infer the state, from a chain or from `this` in a link, and `ParentShape`.
        [Options] extends [never]
        ? UnderEachAlias<Chainable<Base, Statics, Options, StateShape, Replaced>, Base & Statics>
        : | LinkThis<ChainState<Base, Statics, Options, StateShape, Replaced>, any, any>
          | { [Name in Key]: { "~bound"?: { shape: ParentShape } } },
    ...link: [
      link: Call extends unknown
        ? // During inference `Call` stands for its constraint, which has a string index signature.
          // So this test means "still inferring": supply contextual types now, and check the link
          // afterwards.
          string extends keyof Call
          ? NoInfer<
              ContextualType<
                // The test only spares a program without contracts some instantiations.
                HasContract<Shape, Key> extends false ? Parent : CallbackParent<Parent, Shape, Key>,
                State,
                Phantom<Shape>,
                Data,
                Call
              >
            >
          : // Without `NoInfer`, `Call` would be inferred from an argument typed `T["key"]`.
            NoInfer<Call["argument"]>
        : // Never taken. These infer from an object or a callback.
          New | ((...params: Params & unknown[]) => New) | InferData<Data, Shape>,
      ...Call["rest"],
    ]
  ): Call["child"];
};

import type { ChainKey } from "../chain/key.ts";
import type { ChainState } from "../chain/state.ts";
import type { LinkCall } from "../link/call.ts";
import type { AnyStatics } from "../link/child.ts";
import type { ContextualType } from "../link/contextual-type.ts";
import type { InferData, NoDataYet } from "../link/early-methods.ts";
import type { Phantom } from "../tricks/phantom.ts";

/**
 * The type of `next` on a class expression in an old declaration file. There it stands in an
 * intersection with the chain's key and contract, and finds those through `this`. Every chain
 * method is assignable to it.
 */
// The signature is that of `LinkMethod`, for a parent that becomes the base.
export interface ChainMethod {
  readonly "~key": ChainKey;
  readonly "~contract": unknown;
  <
    Parent extends object,
    New = AnyStatics & this["~contract"],
    Data = NoDataYet,
    Params = unknown,
    State extends ChainState = ChainState<Parent, {}, this["~key"], this["~contract"], []>,
    Call extends AnyStatics = LinkCall<
      Parent,
      State,
      this["~key"],
      this["~contract"],
      New,
      Params,
      Data
    >,
  >(
    this: Parent,
    ...link: [
      link: Call extends unknown
        ? string extends keyof Call
          ? NoInfer<ContextualType<Parent, State, Phantom<this["~contract"]>, Data, Call>>
          : NoInfer<Call["argument"]>
        : New | ((...params: Params & unknown[]) => New) | InferData<Data, this["~contract"]>,
      ...Call["rest"],
    ]
  ): Call["child"];
}

import type { Chainable } from "../src/chainable.ts";
import type { ChainKey } from "./chain-key.ts";
import type { SomeClass } from "./chain-parts.ts";
import type { LinkCall } from "./link-call.ts";
import type { UnderAnyName } from "./missing.ts";
import type { DataSeen, Hints, Unread } from "./unread.ts";

/**
 * The type of `next`. Exported for declaration emit.
 *
 * @example
 * ```ts
 * const next: ChainMethod = Chainable(class {}).next;
 * ```
 */
export interface ChainMethod {
  readonly "~key": ChainKey;
  readonly "~contract": unknown;

  // One signature serves every form of link, so that a mistake is one error and not a list of
  // overloads. It only infers; `LinkCall` checks. Inference reads both branches of a conditional
  // type, so a branch that is never taken holds a pattern to infer from, at no cost to the check.

  /**
   * Makes a subclass with more statics. The latest link wins, in value and in type.
   *
   * @param link The statics, a callback that gets the parent and returns them, or a `contract()`.
   *
   * @example
   * ```ts
   * const Command = Chainable(class {}).next({ hooks: ["init"] } as const);
   * const Deploy = Command.next((parent) => ({ hooks: [...parent.hooks, "auth"] }) as const);
   * ```
   */
  <
    Parent extends SomeClass,
    New = Unread & this["~contract"],
    Seen = {},
    Params = unknown,
    // A `Chainable` gives up its type arguments. Any other class becomes the base, whole.
    Base = Parent,
    Statics = {},
    Key extends ChainKey = this["~key"],
    Replaced extends unknown[] = [],
    Call extends Unread = LinkCall<
      Parent,
      New,
      Params,
      Base,
      Statics,
      Key,
      this["~contract"],
      Replaced
    >,
  >(
    // Always `Parent`. The test is on a type that cannot be generic, and that nothing infers to.
    this: Replaced["length"] extends unknown
      ? Parent
      : unknown extends this["~contract"]
        ? Chainable<Base, Statics, Key, any, Replaced>
        : UnderAnyName<Base, Statics, Key, any, Replaced>,
    ...link: [
      link: Call extends unknown
        ? // `Call` stands for its constraint until inference ends.
          string extends keyof Call
          ? // A generic callback is only inferred against a lone signature, and `void` is not counted.
            NoInfer<
              | ((parent: Parent) => unknown)
              | (void & Hints<Parent, Seen, this["~key"], this["~contract"]>)
            >
          : // Or an argument typed `T["key"]` would be taken for `Call`.
            NoInfer<Call["argument"]>
        : // Never taken: the link is an object or a callback.
          | New
          | ((...params: Params & unknown[]) => New)
          | (unknown extends this["~contract"] ? never : DataSeen<Seen, this["~contract"]>),
      ...Call["rest"],
    ]
  ): Call["child"];
}

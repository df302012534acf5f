import type { ChainKey, Terms } from "./chain-key.ts";
import type { ChainMethod } from "./chain-method.ts";
import type { UnderContract } from "./contract.ts";
import type { Inherit } from "./inherit.ts";
import type { Lineage } from "./lineage.ts";
import type { InstanceOf } from "./signatures.ts";

/**
 * What a `Chainable` is made of. Exported for declaration emit; write `Chainable` instead.
 *
 * @example
 * ```ts
 * // The declaration of a mixin over any base names ChainParts.
 * export const tagged = <Base extends new (...args: any[]) => object>(base: Base) =>
 *   class extends Chainable(base).next({ tag: "a" }) {};
 * ```
 */
export interface ChainParts<
  in out Base,
  in out Statics,
  in out Key extends ChainKey,
  in out Shape,
  in out Replaced,
> {
  // Every link evaluates this, and an alias costs more than it would here. So it spells out
  // `MethodUnder` and `Instances`, and skips `Inherit` when the base shares no key with the links.
  class: { [Name in Key]: ChainMethod & Terms<Key, Shape> } & (unknown extends Shape
    ? AllKeys<Base> & keyof Statics extends never
      ? Statics & Base
      : Inherit<Base, Statics>
    : UnderContract<Base, Statics, Shape>) &
    (abstract new (...args: any[]) => Lineage<Statics, Replaced>) & {
      prototype: Lineage<Statics, Replaced>;
    };
  /** A base typed `new () => Instance` declares no `prototype`, and `instanceof` narrows by it. */
  signature: this["class"] & { prototype: InstanceOf<Base> };
  [undecided: string]: unknown;
}

/**
 * Which member of `ChainParts` fits the base.
 *
 * While `Base` is a type parameter the lookup stays undecided, and a mixin's `class extends` carries
 * it along. The last branch is never taken. It is all that inference sees of an undecided chain, so
 * a class is not mistaken for a `Chainable` that has the same shape.
 */
export type PartFor<Base> = Base extends unknown
  ? "prototype" extends keyof Base
    ? "class"
    : "signature"
  : string;

export type SomeClass = { prototype: unknown };

/** `keyof` of a union has only the keys that all its members share. */
type AllKeys<Base> = Base extends unknown ? keyof Base : never;

// Step 3 of a mixin link: check its class against the parent, the reserved keys and the contract.
import type { AnyClass } from "../chain/base-argument.ts";
import type { ChainKey } from "../chain/key.ts";
import type { AllChainKeys } from "../chain/record.ts";
import type { ReservedKeyFault, ReservedKeys } from "../chain/reserved-keys.ts";
import type { WrongTypeMessage } from "../contract/check.ts";
import type { KnownKeys, OmitIndexSignature } from "../statics/keys.ts";
import type { ChainError, Quoted, RefuseIf } from "../tricks/chain-error.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { SkipIfGeneric } from "../tricks/skip-if-generic.ts";
import type { OwnPart } from "./own-part.ts";
import type { NeededKeys, SetKeys } from "./set-keys.ts";

/**
 * What the mixin's class has to fit. A mixin with `size: number` gives a type that its class fits under the
 * contract `{ size: number }`, and a `ChainError` under `{ size: 10 }`.
 *
 * The first two checks compare keys, so they are skipped while the parent or the statics are generic.
 */
export type MixinCheck<
  Made,
  Parent,
  Given,
  MethodKey,
  Shape,
  Own = OwnPart<Made, Given, MethodKey>,
> = SkipIfGeneric<
  keyof Parent | keyof Made,
  SubclassCheck<Made, Parent> & SameMembers<Own, Exclude<keyof Parent, "prototype">>
> &
  RefuseIf<ReservedStaticFault<Own, AllChainKeys<Get<Parent, MethodKey>>>> &
  RefuseIf<ContractFault<Own, Parent, MethodKey, Shape, NeededKeys<Given>>>;

/**
 * The compiler does not know what descends from what, but a subclass has all its parent's keys.
 * Without `strictNullChecks`, a generic mixin gets them only now that it is checked against `Parent`.
 * The first test only saves the cost of the second, which maps over the whole parent.
 */
type SubclassCheck<Made, Parent> = keyof Parent extends keyof Made
  ? unknown
  : keyof OmitIndexSignature<Parent> extends keyof Made
    ? unknown
    : | (HasNullChecks extends false ? Parent : never)
      | ChainError<"A mixin must return a subclass of its parent. Write class extends parent, with a generic type if you annotate parent.">;

/**
 * A type that only a class with all the members of `Own` fits. For a mixin with `static size = 50` and
 * a field `page`, it gives `{ size: unknown; prototype: { page: number } }`.
 *
 * It is there for `flag ? MixinA : MixinB`. The compiler infers `Own` from the first alone, and this
 * refuses the second if that lacks a member.
 *
 * Each static is `unknown`, because comparing a method would read its return type, which can be circular.
 *
 * The `ParentKeys`, which an inline class inherits, are left out, because TypeScript 5.4 reads a static even to
 * compare it with `unknown`. So is the brand without `strictNullChecks`: `Own` was then made from the
 * constraint, and may have one that a chain with plain instances does not get.
 */
type SameMembers<Own, ParentKeys> = {
  [StaticKey in keyof Own as Exclude<StaticKey, ParentKeys>]: StaticKey extends "prototype"
    ? HasNullChecks extends false
      ? Omit<Own[StaticKey], typeof Symbol.species>
      : Own[StaticKey]
    : unknown;
};

/**
 * A mixin's `size: string` under the contract `{ size: number }` gives the `WrongTypeMessage` for `"size"`.
 *
 * It is asked of the mixin's own part, because in the whole class a wrong type intersects to `never`, which
 * meets any contract. A static that the class only inherits, or copies from its constraint, is not its
 * fault. One that is merely too wide may be such a copy all the same, so it has a message of its own.
 */
type ContractFault<
  Own,
  Parent,
  MethodKey,
  Shape,
  Needed,
  StaticKey = KnownKeys<Own> & keyof Shape,
> = StaticKey extends keyof Own & keyof Shape
  ? [Own[StaticKey]] extends [Shape[StaticKey] | undefined]
    ? never
    : IsEqualNow<Own[StaticKey], Get<Parent, StaticKey>, MethodKey> extends true
      ? never
      : [StaticKey extends KnownKeys<Parent> ? Get<Parent, StaticKey> : Shape[StaticKey]] extends [
            Own[StaticKey],
          ]
        ? StaticKey extends Exclude<KnownKeys<Parent>, SetKeys<Own, Parent, MethodKey, Needed>>
          ? never
          : `${Quoted<StaticKey>} is wider on this mixin's class than the contract allows. A static that a mixin only needs in its constraint, or declares, counts as one that it sets. Annotate the mixin's result, or narrow the static's type.`
        : WrongTypeMessage<StaticKey>
  : never;

/**
 * Every class has a `prototype`. Under a chain key a mixin may have the chain method, or what could be a
 * wrapper of it: a function that may return a class. Any other reserved key is refused.
 */
type ReservedStaticFault<
  Own,
  MethodKey extends ChainKey,
  StaticKey = Exclude<KnownKeys<Own> & keyof ReservedKeys<MethodKey>, "prototype">,
> = StaticKey extends MethodKey & keyof Own
  ? keyof Own[StaticKey] & ("~key" | "~layer") extends never
    ? Own[StaticKey] extends (link: never) => infer Result
      ? Result extends AnyClass
        ? never
        : AnyClass extends Result
          ? never
          : ReservedKeyFault<MethodKey, StaticKey>
      : ReservedKeyFault<MethodKey, StaticKey>
    : never
  : ReservedKeyFault<MethodKey, StaticKey>;

/**
 * Two literal types under one key reduce `Made` to `never` before it can be taken apart, so the key is
 * not known. A callback with no parameter is no mixin: it only throws.
 */
export type ClashFault<Made, Params> = [Made, Params] extends [never, [unknown, ...unknown[]]]
  ? "This mixin and its parent give one static two literal types. Widen both, or override it in a link."
  : never;

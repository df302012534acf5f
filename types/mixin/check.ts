// Step 3 of a mixin link: check its class against the parent, the reserved keys and the contract.
// own-part.ts explains the names.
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
 * Refuses a class that is no subclass of the parent. The compiler does not know what descends from
 * what, so we ask whether `Made` has all the parent's keys. An index signature does not count, as a
 * subclass does not inherit it. The first test is a shortcut that spares mapping over the whole
 * parent.
 *
 * Without `strictNullChecks`, a generic mixin's class was inferred from its constraint, and lacks
 * the parent's keys. The compiler applies the mixin to the real parent only when it checks the
 * argument. So there the result is allowed to be a `Parent`.
 */
type SubclassCheck<Made, Parent> = keyof Parent extends keyof Made
  ? unknown
  : keyof OmitIndexSignature<Parent> extends keyof Made
    ? unknown
    : | (HasNullChecks extends false ? Parent : never)
      | ChainError<"A mixin must return a subclass of its parent. Write class extends parent, with a generic type if you annotate parent.">;

/**
 * Refuses `Parent.next(flag ? MixinA : MixinB)` if `MixinB` lacks a member of `MixinA`. The
 * compiler infers `Own` from the first mixin alone. Without this check the call would compile, and
 * the child would claim members that it may not have.
 *
 * It is a type that only a class with all the members of `Own` fits. A mixin with
 * `static size = 50` and a field `page` gives `{ size: unknown; prototype: { page: number } }`.
 *
 * Plain `Own` would be the obvious type. It fails in three ways, and so three things are changed:
 *
 * - Each static is typed `unknown`. Comparing a method would evaluate its return type, which is
 *   circular if that is the class being declared (TS7023).
 * - The `ParentKeys`, which an inline class inherits, are left out. TypeScript 5.4 evaluates a
 *   static's type even to compare it with `unknown`.
 * - Without `strictNullChecks` the brand is left out of the instances. `Own` was then made from the
 *   constraint, which may have a brand where a chain with `plainInstances` has none.
 */
type SameMembers<Own, ParentKeys> = {
  [StaticKey in keyof Own as Exclude<StaticKey, ParentKeys>]: StaticKey extends "prototype"
    ? HasNullChecks extends false
      ? Omit<Own[StaticKey], typeof Symbol.species>
      : Own[StaticKey]
    : unknown;
};

/**
 * The error message for a static of the mixin that breaks the contract, or `never`. A mixin's
 * `size: string` under the contract `{ size: number }` gives the `WrongTypeMessage` for `"size"`.
 *
 * We look at the mixin's own part and not at its whole class. There, `string & number` would be
 * `never`, which fits any contract.
 *
 * A static that the class only inherits, or copies from its constraint, is not the mixin's fault. A
 * static that is merely too wide may be a copy that `SetKeys` did not recognise, so its message
 * explains that.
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
 * The error message for a static of the mixin that has a reserved key, or `never`.
 *
 * `prototype` is reserved too, but every class has one. Under a chain key, the mixin may have the
 * chain method itself, or a function that may return a class, which could be a wrapper of it.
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
 * The error message for a mixin whose `readonly size = 2` meets a parent's `readonly size = 1`, or
 * `never`. The compiler reduces the whole of `Made` to `never` before we can take it apart, so the
 * message cannot name the key.
 *
 * A callback that only throws returns `never` too. If it has no parameter, it is no mixin, and
 * passes.
 */
export type ClashFault<Made, Params> = [Made, Params] extends [never, [unknown, ...unknown[]]]
  ? "This mixin and its parent give one static two literal types. Widen both, or override it in a link."
  : never;

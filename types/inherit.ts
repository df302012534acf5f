import type { MethodUnder } from "./chain-key.ts";
import type { UnderContract } from "./contract.ts";
import type { NamedKeys } from "./keys.ts";
import type { Instances, Lineage } from "./lineage.ts";
import type { Merge } from "./merge.ts";
import type { IsGeneric, Signatures } from "./signatures.ts";
import type { Unpacked } from "./unpacked.ts";

/** `Statics` on top of a base that may have some of the same keys. */
export type Inherit<Base, Statics> = Base extends unknown
  ? Unpacked<Base>["isChain"] extends true
    ? InheritChain<Unpacked<Base>, Statics>
    : InheritClass<Base, Statics, NamedKeys<Base> & NamedKeys<Statics> & keyof Base>
  : never;

/** A base that is itself a chain is taken apart, so that the class under it can stay whole. */
type InheritChain<Chain extends Unpacked<unknown>, Statics> = MethodUnder<
  Chain["key"],
  Chain["shape"]
> &
  (unknown extends Chain["shape"]
    ? Inherit<Chain["base"], Merge<Chain["statics"], Statics>>
    : UnderContract<Chain["base"], Merge<Chain["statics"], Statics>, Chain["shape"]>) &
  Instances<Lineage<Chain["statics"], Chain["replaced"]>>;

/**
 * Only a rebuilt base gives an override exactly its own type. A base that has something to lose by
 * that stays whole as long as the links only narrow its statics.
 */
type InheritClass<Base, Statics, Shared extends keyof Base> = [Shared] extends [never]
  ? Statics & Base
  : Merge<Pick<Base, Shared>, Statics> &
      (true extends SurvivesRebuild<Base> | Retypes<Base, Statics, Shared>
        ? Rebuilt<Base, Shared>
        : Base);

/** `Base` without some statics. It loses type parameters, protected statics and call signatures. */
export type Rebuilt<Base, Keys> = {
  [Key in keyof Base as Exclude<Key, Keys>]: Base[Key];
} & Signatures<Base>;

type SurvivesRebuild<Base> =
  IsGeneric<Base> extends true ? false : Rebuilt<Base, never> extends Base ? true : false;

/** Whether intersecting would give a wrong type: `any`, or one that the link's value does not have. */
type Retypes<Base, Statics, Key extends keyof Base> = Key extends unknown
  ? 0 extends 1 & Base[Key]
    ? true
    : Required<Statics>[Key & keyof Statics] extends Base[Key]
      ? false
      : true
  : never;

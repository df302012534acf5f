import type { ChainKeyOf, KeyInUse, PrototypeInUse } from "./chain-key.ts";
import type { BreaksContract, ContractOf } from "./contract.ts";
import type { ChildOf } from "./link-call.ts";
import type { Unpacked } from "./unpacked.ts";

/** One child per key, each holding its own key as the value. */
export type KeyBranches<Parent, Keys extends readonly PropertyKey[]> = {
  -readonly [Index in keyof Keys]: Branch<Parent, KeyStatic<Keys[Index]>>;
};

/** One child per key, each holding a `Value`. */
export type ValueBranches<Parent, Keys extends readonly PropertyKey[], Value> = {
  -readonly [Index in keyof Keys]: Branch<Parent, ValueStatic<Keys[Index], Value>>;
};

// A key of type `"a" | "b"` is one or the other, so these give a union and not an object with both.
// A `.d.ts` can spell a mapped symbol key only through a named type, such as `Record`.
type KeyStatic<Key> = Key extends string | number
  ? { readonly [Name in Key]: Key }
  : Key extends symbol
    ? Readonly<Record<Key, Key>>
    : never;

type ValueStatic<Key, Value> = Key extends string | number
  ? { [Name in Key]: Value }
  : Key extends symbol
    ? Record<Key, Value>
    : never;

/** What `parent.next(statics)` would give. */
type Branch<Parent, New> = Parent extends unknown
  ? Unpacked<Parent>["isChain"] extends true
    ? BranchOfChain<Parent, New, Unpacked<Parent>>
    : ChildOf<Parent, New, Parent, {}, ChainKeyOf<Parent>, ContractOf<Parent>, []>
  : never;

type BranchOfChain<Parent, New, Chain extends Unpacked<unknown>> = ChildOf<
  Parent,
  New,
  Chain["base"],
  Chain["statics"],
  Chain["key"],
  Chain["shape"],
  Chain["replaced"]
>;

/** What is wrong with a static under `Key`, or `never`. */
export type KeyFault<Parent, Key> = Key extends "prototype"
  ? PrototypeInUse
  : Key extends ChainKeyOf<Parent>
    ? KeyInUse<Key>
    : never;

/** What the contract has against `Value` under `Key`, or `never`. */
export type ValueFault<Parent, Key, Value> = Key extends keyof ContractOf<Parent>
  ? [Value] extends [ContractOf<Parent>[Key]]
    ? never
    : BreaksContract<Key>
  : never;

/** The same for keys that are their own values. */
export type OwnValueFault<Parent, Key> = Key extends unknown ? ValueFault<Parent, Key, Key> : never;

import type { ChainKeyOf, KeyInUse, PrototypeInUse } from "./chain-key.ts";
import type { BreaksContract, ContractOf } from "./contract.ts";
import type { ChildOf } from "./link-call.ts";
import type { SymbolRecord } from "./symbol-record.ts";
import type { Unpacked } from "./unpacked.ts";

/** One child per key, each holding its own key as the value. */
export type KeyBranches<Parent, Keys extends readonly PropertyKey[]> = {
  -readonly [Index in keyof Keys]: Branch<Parent, KeyStatic<AnyAsString<Keys[Index]>>>;
};

/** One child per key, each holding a `Value`. */
export type ValueBranches<Parent, Keys extends readonly PropertyKey[], Value> = {
  -readonly [Index in keyof Keys]: Branch<Parent, ValueStatic<AnyAsString<Keys[Index]>, Value>>;
};

/** `any` would take every branch below, and count as an override of every static. */
type AnyAsString<Key> = 0 extends 1 & Key ? string : Key;

// A key of type `"a" | "b"` is one or the other, so these give a union and not an object with both.
type KeyStatic<Key> = Key extends string | number
  ? { readonly [Name in Key]: Key }
  : Key extends symbol
    ? Readonly<UnderSymbol<Key, Key>>
    : never;

type ValueStatic<Key, Value> = Key extends string | number
  ? { [Name in Key]: Value }
  : Key extends symbol
    ? UnderSymbol<Key, Value>
    : never;

type UnderSymbol<Key extends symbol, Value> = symbol extends Key
  ? Record<Key, Value>
  : SymbolRecord<Key, Value>;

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

/** What is wrong with a static under `Key`, or `never`. `any` would match every fault. */
export type KeyFault<Parent, Key> = 0 extends 1 & Key
  ? never
  : Key extends "prototype"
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

import type {
  KeyBranches,
  BranchKeyFault,
  KeyAsValueFault,
  ValueBranches,
  BranchValueFault,
} from "../types/link/branches.ts";
import type { RefuseIf } from "../types/tricks/chain-error.ts";
import type { AnyChain } from "../types/chain/statics-of.ts";
import { isChainKey } from "./kinds.ts";
import { link } from "./link.ts";
import { assertChain } from "./link-info.ts";
import { refuse } from "./refuse.ts";

/**
 * One child of `parent` per key, each with one static: its key, which is also the value.
 *
 * @example
 * ```ts
 * const [Red, Green] = branches(Chainable(class {}), ["red", "green"]);
 * Red.red; // "red"
 * ```
 *
 * @see docs/api.md#branchesc-keys-valuefor
 */
export function branches<
  Parent extends AnyChain<Parent>,
  const Keys extends readonly PropertyKey[],
>(
  parent: Parent,
  keys: Keys &
    RefuseIf<BranchKeyFault<Parent, Keys[number]> | KeyAsValueFault<Parent, Keys[number]>>,
): KeyBranches<Parent, Keys>;
/**
 * One child of `parent` per key, each with one static: its key, with the value `valueFor(key)`.
 *
 * @example
 * ```ts
 * const [Wide, Tall] = branches(Chainable(class {}), ["wide", "tall"], (key) => key.length);
 * Wide.wide; // 4
 * ```
 *
 * @see docs/api.md#branchesc-keys-valuefor
 */
export function branches<
  Parent extends AnyChain<Parent>,
  const Keys extends readonly PropertyKey[],
  Value = never,
>(
  parent: Parent,
  keys: Keys & RefuseIf<BranchKeyFault<Parent, Keys[number]>>,
  valueFor: ((key: Keys[number]) => Value) &
    RefuseIf<BranchValueFault<Parent, Keys[number], Value>>,
): ValueBranches<Parent, Keys, Value>;
export function branches(
  parent: unknown,
  keys: unknown,
  valueFor: unknown = (key: unknown): unknown => key,
): unknown {
  assertChain(parent, "branches");
  if (!Array.isArray(keys)) refuse("branches needs an array", keys, "List the keys in one");
  if (typeof valueFor !== "function")
    refuse("branches needs a function", valueFor, "Pass (key) => value");
  return Array.from(keys, (key: unknown) => {
    if (!isChainKey(key) && typeof key !== "number") {
      refuse("branches needs a string or symbol key", key, "Take it off the list");
    }
    const value = (valueFor as (key: PropertyKey) => unknown)(key);
    // In loose ES5 a computed key is compiled to an assignment, for which `__proto__` is no key.
    return link(parent, Object.fromEntries([[key, value]]));
  });
}

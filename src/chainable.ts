import type { ChainParts } from "../types/chain/class.ts";
import type { KeyOrOptions, NormalizeOptions, OptionFault } from "../types/chain/options.ts";
import type { AnyClass, BaseArgument } from "../types/chain/base-argument.ts";
import type { RefuseIf } from "../types/tricks/chain-error.ts";
import type { Linked } from "../types/tricks/linked.ts";
import type { DeferredKey } from "../types/tricks/deferred-key.ts";
import { isConstructor } from "./kinds.ts";
import { link } from "./link.ts";
import { assertChain, type Class, nearestInfo, ownInfo } from "./link-info.ts";
import { chainKeyOf } from "./options.ts";
import { define, upwards } from "./properties.ts";
import { refuse } from "./refuse.ts";
import { subclass } from "./subclass.ts";

/**
 * The type of a chain: `Base` with `Statics` on top, and the chain method under `Key`. As in the
 * function, `Key` may be options instead: `{ plainInstances: true }`.
 *
 * `Shape` is the contract, if there is one. `Replaced` lists what overrides replaced, which keeps a
 * child's instance a subtype of its parent's; leave it out when you write the type by hand.
 *
 * @example
 * ```ts
 * export const Password: Chainable<typeof String, { readonly minLength: 8 }> =
 *   Chainable(String).next({ minLength: 8 } as const);
 * ```
 */
export type Chainable<
  Base,
  Statics = {},
  Key extends KeyOrOptions = "next",
  Shape = unknown,
  Replaced extends unknown[] = [],
> = ChainParts<Base, Statics, Key, Shape, Replaced>[DeferredKey<Base, "class">] & Linked;

/**
 * Starts a chain: a subclass of `base` with one more static, the chain method.
 *
 * @param base Any class or constructor that `extends` accepts. It is not changed.
 * @param options The chain method's key, `"next"` unless given, or `{ key, plainInstances }`. With
 * `plainInstances: true` an instance's type is exactly the base's, as ORMs and DTOs need.
 *
 * @example
 * ```ts
 * const Password = Chainable(String).next({ minLength: 8 } as const);
 * Password.minLength; // 8, as a value and as a type
 * ```
 *
 * @see docs/api.md#chainablebase-options
 */
export function Chainable<
  Base extends AnyClass,
  const Options extends KeyOrOptions | undefined = "next",
  Shape = unknown,
>(
  base: BaseArgument<Base, Options, Shape>,
  options?: Options & RefuseIf<OptionFault<Options>>,
): Chainable<Base, {}, NoInfer<NormalizeOptions<Options>>, NoInfer<Shape>>;
export function Chainable(base: unknown, options?: unknown): unknown {
  const key = chainKeyOf(options);
  const root = extend(base, key);

  // The key may hold a chain method already, or shadow what every function has, such as `bind`.
  const owner = upwards(base as Class).find((ancestor) => Object.hasOwn(ancestor, key));
  if (owner?.prototype && !ownInfo(owner)?.keys.includes(key)) {
    throw new TypeError(`The base has a static "${String(key)}". Pass another key to Chainable.`);
  }

  define(root, key, {
    value(this: unknown, source: unknown): unknown {
      assertChain(this, String(key), "Call it as a method of one");
      return link(this, source);
    },
  });
  return root;
}

function extend(base: unknown, key: PropertyKey): Class {
  if (!isConstructor(base)) {
    const hint = typeof base === "function" ? ": an arrow function or a method has no `new`" : "";
    refuse("Chainable needs a constructor", base, `Pass a class${hint}`);
  }
  try {
    const above = nearestInfo(base);
    return subclass(base, above, [...(above?.keys ?? []), key], []);
  } catch (cause) {
    // A bound class has no `prototype`, and a proxy may throw anything.
    throw new TypeError(`Chainable could not extend this constructor. ${String(cause)}`, { cause });
  }
}

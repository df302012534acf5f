import type { AnyChain } from "../types/chain/statics-of.ts";
import { currentStatics } from "./current-statics.ts";
import { assertChain } from "./link-info.ts";
import { define, isEnumerable, restoreFastNew } from "./properties.ts";

/**
 * Makes everything in `staticsOf(chain)` an own, enumerable property of that class, and returns the
 * class. It is for frameworks that look only at a class's own statics, and so miss inherited ones.
 *
 * @example
 * ```ts
 * class User extends Chainable(class {}).next({ table: "app_users" }) {
 *   static {
 *     adoptStatics(User);
 *   }
 * }
 * Object.keys(User); // ["table"]
 * ```
 *
 * @see docs/api.md#adoptstaticsc
 */
export function adoptStatics<Chain extends AnyChain<Chain>>(chain: Chain): Chain;
export function adoptStatics(chain: unknown): unknown {
  assertChain(chain, "adoptStatics");
  const pending = currentStatics(chain).filter(([key]) => !isEnumerable(chain, key));
  // Checked first, so that a refusal changes nothing.
  for (const [key] of pending) {
    const own = Object.getOwnPropertyDescriptor(chain, key);
    if (!(own ? own.configurable : Object.isExtensible(chain))) {
      throw new TypeError(
        `adoptStatics cannot define "${String(key)}". Call it before you freeze or seal the class.`,
      );
    }
  }
  for (const [key, descriptor] of pending) define(chain, key, descriptor);
  restoreFastNew(chain);
  return chain;
}

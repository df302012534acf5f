import type { AnyChain, StaticsOf } from "../types/chain/statics-of.ts";
import { currentStatics } from "./current-statics.ts";
import { assertChain, type Class } from "./link-info.ts";
import { define } from "./properties.ts";

/**
 * What the links of a chain added, as one plain object: the latest values, in chain order, without
 * the base's own statics or the chain method.
 *
 * @example
 * ```ts
 * const Long = Chainable(String).next({ minLength: 8 } as const);
 * const Short = Chainable(String).next({ maxLength: 20 } as const);
 * staticsOf(Short); // { maxLength: 20 }
 * const Both = Long.next(staticsOf(Short));
 * ```
 *
 * @see docs/api.md#staticsofc-and-staticsofc
 */
export function staticsOf<Source extends AnyChain<Source>>(chain: Source): StaticsOf<Source>;
export function staticsOf(chain: unknown): unknown {
  assertChain(chain, "staticsOf");
  const statics = {};
  for (const [key, descriptor] of currentStatics(chain))
    define(statics, key, portable(descriptor, chain));
  return statics;
}

/** An accessor needs a class as `this`: the one that it is copied to, and until then its own chain. */
function portable(descriptor: PropertyDescriptor, chain: Class): PropertyDescriptor {
  for (const half of ["get", "set"] as const) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- applied to its `this` below
    const accessor = descriptor[half] as ((...value: unknown[]) => unknown) | undefined;
    if (!accessor) continue;
    descriptor[half] = function (this: unknown, ...value: unknown[]): unknown {
      return accessor.apply(typeof this === "function" ? this : chain, value);
    };
  }
  return descriptor;
}

import type {
  CheckedChain,
  DeferredStatics,
  RequiredStatics,
  WithUnsetListed,
} from "../types/chain/same-class.ts";
import type { AnyChain } from "../types/chain/statics-of.ts";
import { assertChain } from "./link-info.ts";

/**
 * Lets a shared base class extend a chain that has `checkClasses: true`, and leave the required statics to its
 * own subclasses. Pass that class to `requireStatics`, and have them extend the result. It returns `chain` itself.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>({ checkClasses: true }));
 * abstract class SoftBase extends deferStatics(Model) {
 *   deleted = false;
 * }
 * const Soft = requireStatics(SoftBase);
 * ```
 *
 * @see docs/api.md#deferstaticsc-and-requirestaticsc
 */
export function deferStatics<Chain extends AnyChain<Chain>>(chain: Chain): DeferredStatics<Chain>;
export function deferStatics(chain: unknown): unknown {
  assertChain(chain, "deferStatics");
  return chain;
}

/**
 * Turns the check of `checkClasses: true` on again, below a class that extends `deferStatics(...)`. A class that
 * extends the result must declare each static that is still missing. It returns `chain` itself.
 *
 * @example
 * ```ts
 * const Model = Chainable(class {}).next(contract<{ table: string }>({ checkClasses: true }));
 * abstract class SoftBase extends deferStatics(Model) {}
 * const Soft = requireStatics(SoftBase);
 * // @ts-expect-error it forgot `table`
 * class Post extends Soft {}
 * ```
 *
 * @see docs/api.md#deferstaticsc-and-requirestaticsc
 */
export function requireStatics<
  Chain extends AnyChain<Chain> & CheckedChain<Chain>,
  WaitFor = unknown,
>(chain: Chain): RequiredStatics<WithUnsetListed<Chain, WaitFor>>;
export function requireStatics(chain: unknown): unknown {
  assertChain(chain, "requireStatics");
  return chain;
}

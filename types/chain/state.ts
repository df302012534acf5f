import type { KeyOrOptions } from "./options.ts";

/** The state of a chain: the type arguments of its `Chainable`, as one type. Exported for declaration emit. */
export interface ChainState<
  // `out` spares the compiler measuring the variance, as in `ChainParts`.
  out Base = unknown,
  out Statics = unknown,
  out Options extends KeyOrOptions = KeyOrOptions,
  out Shape = unknown,
  out Replaced extends unknown[] = unknown[],
> {
  /** The class that the links extend. It may be a chain itself, or a class that extends one. */
  base: Base;
  /** What the links added to that class. */
  statics: Statics;
  options: Options;
  /** The contract, or `unknown`. */
  shape: Shape;
  /** One entry for each link that overrode another: the keys and values that it replaced. */
  replaced: Replaced;
}

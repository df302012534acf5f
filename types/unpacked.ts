import type { ChainKey } from "./chain-key.ts";
import type { UnderAnyName } from "./missing.ts";

/**
 * The type arguments of a `Chainable`. For any other class, one that extends a chain included,
 * `isChain` is `false`.
 */
export type Unpacked<Class> =
  Class extends Pattern<infer Base, infer Statics, infer Key, infer Shape, infer Replaced>
    ? {
        isChain: ChainKey extends Key ? false : true;
        base: Base;
        statics: Statics;
        key: Key;
        shape: Shape;
        replaced: Replaced;
      }
    : never;

/**
 * Inference reads both branches, and then only `unknown` is left. Matching against `Chainable`
 * itself would go on to compare the whole chain with its copy.
 */
type Pattern<
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = Key extends unknown ? unknown : UnderAnyName<Base, Statics, Key, Shape, Replaced>;

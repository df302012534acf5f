/**
 * Intersected with a constructor, adds `Extra` to its instances. An ordinary construct signature
 * would be one more overload, but the compiler merges one that takes `any[]` into the others, as it
 * does for mixins. `prototype` is there because `instanceof` narrows by it.
 */
export type ExtendInstances<Extra> = (abstract new (...args: any[]) => Extra) & {
  prototype: Extra;
};

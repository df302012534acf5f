/** Old declaration files index `ChainParts` by `"signature"` where the base has no `prototype`. */
export interface OldChainParts {
  class: unknown;
  signature: this["class"];
}

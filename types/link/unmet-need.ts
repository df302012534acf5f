import type { OmitIndexSignature } from "../statics/keys.ts";
import type { Quoted } from "../tricks/chain-error.ts";

/**
 * The error message for a static that a callback needs and the chain lacks, or `never`. `Need` is
 * the type of the callback's parameter. The compiler would refuse the callback anyway, but would
 * not name the key.
 */
export type UnmetNeedFault<
  Parent,
  Need,
  Key = keyof Need extends keyof Parent
    ? never
    : Exclude<keyof OmitIndexSignature<Need>, keyof Parent>,
> = Key extends keyof Need
  ? // This passes an optional key, and one that every function has, such as `name`.
    Parent extends Pick<Need, Key> & object
    ? never
    : Key extends keyof Function
      ? `The chain has only the ${Quoted<Key>} of every function, which does not fit. Give a contract { inherit: false }, or add the static to the chain first.`
      : `This link needs the static ${Quoted<Key>}. Add it to the chain first.`
  : never;

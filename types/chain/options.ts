import type { Quoted } from "../tricks/chain-error.ts";
import type { Get } from "../tricks/get.ts";
import type { ChainKey } from "./key.ts";

export interface ChainOptions {
  /** The chain method's key, `"next"` unless given. */
  readonly key?: ChainKey | undefined;
  /** Leaves an instance's type exactly the base's: no brand, and no typed `constructor`. */
  readonly plainInstances?: boolean | undefined;
}

/** The second argument of `Chainable`, and the third of its type. */
export type KeyOrOptions = ChainKey | ChainOptions;

export type KeyOption<Options> = Options extends ChainKey
  ? KeyOrNext<Options>
  : "key" extends keyof Options
    ? KeyOrNext<Options["key"]>
    : "next";

/** `undefined` gives `"next"`. Without `strictNullChecks` it passes for a key, or is inferred as `any`. */
type KeyOrNext<Key> = unknown extends Key
  ? "next"
  : Key extends undefined
    ? "next"
    : Key & ChainKey;

/** A `boolean` counts as `true`: the plain instance type is right either way. */
export type PlainOption<Options> =
  true extends Get<Options & object, "plainInstances"> ? true : false;

/** The options in their shortest form, which is the one to write by hand: `{ key: "with" }` gives `"with"`. */
export type NormalizeOptions<Options> = Options extends ChainKey | undefined
  ? KeyOrNext<Options>
  : PlainOption<Options> extends false
    ? KeyOption<Options>
    : "key" extends keyof Options
      ? { key: KeyOption<Options>; plainInstances: true }
      : { plainInstances: true };

/** The message for an unknown option, or `never`. An inferred type has no check for excess properties. */
export type OptionFault<Options> = Options extends ChainKey | undefined
  ? never
  : `Chainable has no option ${Quoted<Exclude<keyof Options, keyof ChainOptions>>}. Use 'key' or 'plainInstances'.`;

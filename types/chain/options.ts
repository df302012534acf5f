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

/**
 * The chain key in the options: `"with"` and `{ key: "with" }` both give `"with"`, and the default
 * is `"next"`. Without `strictNullChecks`, an `undefined` key is inferred as `any` or passes for a
 * string, so both get the default.
 */
export type KeyOption<
  Options,
  Key = Options extends ChainKey ? Options : "key" extends keyof Options ? Options["key"] : "next",
> = unknown extends Key ? "next" : Key extends undefined ? "next" : Key & ChainKey;

/**
 * The names of the options that are on: `{ key: "with"; plainInstances: true }` gives `"plainInstances"`.
 * A chain passes these on below classes and mixins, whatever they are. A `boolean` counts as `true`.
 */
export type Flags<Options, Name = Exclude<keyof ChainOptions, "key">> = Name extends string
  ? true extends Get<Options & object, Name>
    ? Name
    : never
  : never;

/** The options in their shortest form, which is the one to write by hand: `{ key: "with" }` gives `"with"`. */
export type NormalizeOptions<Options> = Options extends ChainKey | undefined
  ? KeyOption<Options>
  : Flags<Options> extends never
    ? KeyOption<Options>
    : {
        [Name in ("key" & keyof Options) | Flags<Options>]: Name extends "key"
          ? KeyOption<Options>
          : true;
      };

/**
 * The error message for an unknown option, or `never`. The compiler does not check an argument for
 * excess properties when it infers the parameter's type from it.
 */
export type OptionFault<Options> = Options extends ChainKey | undefined
  ? never
  : `Chainable has no option ${Quoted<Exclude<keyof Options, keyof ChainOptions>>}. Use 'key' or 'plainInstances'.`;

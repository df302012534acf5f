import type { ChainError, Quoted } from "../tricks/chain-error.ts";
import type { InferOnly } from "../tricks/infer-only.ts";
import type { SkipIfGeneric } from "../tricks/skip-if-generic.ts";
import type { ChainKey } from "./key.ts";
import type { KeyOption } from "./options.ts";

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can declare this
declare abstract class Extendable {
  protected constructor(...args: never);
}

/** Whatever `extends` accepts. `abstract new (...) => object` would refuse a protected constructor. */
export type AnyClass = typeof Extendable;

/**
 * The first argument of `Chainable`: a class with no static under the chain key.
 *
 * A conditional type on `Base` would refuse every generic base, so an optional property checks the
 * key. `InferOnly` keeps that check out of inference. Inferring from `Base & Check` would take a
 * chain's intersection apart, and lose its type alias.
 */
export type BaseArgument<Base, Options, WaitFor> = InferOnly<
  Base,
  WaitFor,
  NoInfer<Base & SkipIfGeneric<KeyOption<Options>, KeyIsFree<KeyOption<Options>>>>
>;

/**
 * Refuses a base that has a static under `Key`. Two things may stand there: a chain method, and a
 * method that every function has, such as `bind`. A key that is typed as any `string` or `symbol`
 * can be checked only at run time.
 */
type KeyIsFree<Key extends ChainKey> = {
  readonly [Name in string extends Key ? never : symbol extends Key ? never : Key]?:
    | ChainError<`The base has a static ${Quoted<Name>}. Pass another key to Chainable.`>
    | { readonly "~key": unknown }
    | (Name extends "apply" | "bind" | "call" | "toString" ? Function : never);
};

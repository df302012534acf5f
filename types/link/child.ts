import type { Chainable } from "../../src/chainable.ts";
import type { Folded, LastBeforeFold } from "../chain/fold.ts";
import type { Entries } from "../chain/mark.ts";
import type { KeyOrOptions } from "../chain/options.ts";
import type { ChainState } from "../chain/state.ts";
import type { Labelled, MissingKeys } from "../contract/missing.ts";
import type { WithUnset } from "../contract/unset.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { Merge } from "../statics/merge.ts";
import type { IsAny } from "../tricks/same.ts";

/**
 * A link that has not been inferred: the compiler's first pass skips one that has methods, and so
 * does its recovery from an error. It may hold anything, so the error does not spread to later lines.
 */
export type Unread = { [key: string | symbol]: any };

/**
 * The class made by a link that is a contract, is empty, only adds, is due to fold, or overrides.
 * A union of links gives a union of classes.
 */
export type Child<State extends ChainState, New, Old = State["statics"]> = New extends unknown
  ? keyof New extends "~contract" | "~inherit"
    ? New extends { "~contract": infer Added }
      ? "~inherit" extends keyof New
        ? Named<
            WithUnset<
              Chainable<State["base"], Old, State["options"], State["shape"], State["replaced"]>,
              RequiredKeys<Added>
            >,
            {},
            State["options"],
            State["shape"] & Added,
            []
          >
        : Named<State["base"], Old, State["options"], State["shape"] & Added, State["replaced"]>
      : // It counts as an override, or its instances would be its parent's.
        Named<State["base"], Old, State["options"], State["shape"], [...State["replaced"], never]>
    : keyof Old & keyof New extends never
      ? // A link typed `any` must not make the class `any`.
        Named<
          State["base"],
          Old & (IsAny<New> extends true ? Unread : New),
          State["options"],
          State["shape"],
          State["replaced"]
        >
      : LastBeforeFold extends keyof State["replaced"]
        ? Named<Folded<State>, New, State["options"], State["shape"], []>
        : Named<
            State["base"],
            Merge<Old, New>,
            State["options"],
            State["shape"],
            [...State["replaced"], Entries<Old, keyof Old & keyof New>]
          >
  : never;

/**
 * A `Chainable`, labelled with what its contract still wants. This takes the arguments one by one
 * so that the declaration of a generic function shows them, and not the way to them.
 */
export type Named<
  Base,
  Statics,
  Options extends KeyOrOptions,
  Shape,
  Replaced extends unknown[],
> = unknown extends Shape
  ? Chainable<Base, Statics, Options, unknown, Replaced>
  : Labelled<MissingKeys<Base, Statics, Shape>, Chainable<Base, Statics, Options, Shape, Replaced>>;

// Step 3 of a call `Parent.next(link)`: from the parent's state to the child's.
import type { Chainable } from "../../src/chainable.ts";
import type { Entries } from "../chain/brand.ts";
import type { FoldState } from "../chain/fold.ts";
import type { ChainState } from "../chain/state.ts";
import type { Abstract, AbstractKeys } from "../contract/abstract.ts";
import type { HasContract } from "../contract/contract.ts";
import type { Labelled } from "../contract/generic.ts";
import type { MissingKeys } from "../contract/missing.ts";
import type { WithUnset } from "../contract/unset.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { Merge } from "../statics/merge.ts";
import type { IsAny, IsEqualNow } from "../tricks/equality.ts";

/**
 * The statics of a link that is not inferred yet, is typed `any`, or has an error. It may hold
 * anything, so one error does not spread to later lines.
 */
export type AnyStatics = { [key: string | symbol]: any };

/**
 * The state after a link with the statics `New`. The result of the call and `this` inside the link
 * both come from it. A union of links gives a union of states. From the statics `{ a: 1 }`:
 *
 * | Link                   | Statics               | Also                        |
 * | ---------------------- | --------------------- | --------------------------- |
 * | `{ b: 2 }`             | `{ a: 1 } & { b: 2 }` |                             |
 * | `{ a: 3 }`             | `{ a: 3 }`            | `replaced` gains `["a", 1]` |
 * | `contract<{ c: 4 }>()` | `{ a: 1 }`            | `shape` gains `{ c: 4 }`    |
 */
export type NextState<
  State extends ChainState,
  New,
  ParentShape = unknown,
  Old = State["statics"],
> = New extends unknown
  ? keyof New extends "~contract" | "~inherit" | "~abstract"
    ? StateWithoutNewStatics<State, New, ParentShape>
    : keyof Old & keyof New extends never
      ? ChainState<
          State["base"],
          Old & (IsAny<New> extends true ? AnyStatics : New),
          State["options"],
          State["shape"],
          State["replaced"]
        >
      : // There have been thirty overrides.
        "29" extends keyof State["replaced"]
        ? ChainState<FoldState<State>, New, State["options"], State["shape"], []>
        : ChainState<
            State["base"],
            Merge<Old, New>,
            State["options"],
            State["shape"],
            [...State["replaced"], Entries<Old, keyof Old & keyof New>]
          >
  : never;

/**
 * The state after a contract, or after an empty link. With `inherit: false`, the chain so far
 * becomes the base of a new state. An empty link counts as an override, so that it gets a brand of
 * its own.
 */
type StateWithoutNewStatics<State extends ChainState, New, ParentShape> = New extends {
  "~contract": infer Shape;
}
  ? "~inherit" extends keyof New
    ? ChainState<
        WithUnset<
          Chainable<
            State["base"],
            State["statics"],
            State["options"],
            State["shape"],
            State["replaced"]
          >,
          RequiredKeys<Shape>
        >,
        {},
        State["options"],
        State["shape"] & Shape & AbstractIfNeeded<State, New, ParentShape, Shape>,
        []
      >
    : ChainState<
        State["base"],
        State["statics"],
        State["options"],
        State["shape"] & Shape & AbstractIfNeeded<State, New, ParentShape, Shape>,
        State["replaced"]
      >
  : ChainState<
      State["base"],
      State["statics"],
      State["options"],
      State["shape"],
      [...State["replaced"], never]
    >;

/**
 * The option `Abstract` for a new contract's `Shape`, or `unknown`. A contract gets it if it has
 * `abstract: true`, or if an earlier abstract contract is still unmet. The option covers the
 * required keys of the earlier contracts too, which are in `ParentShape`.
 */
type AbstractIfNeeded<
  State extends ChainState,
  New,
  ParentShape,
  Shape,
  Reason =
    | ("~abstract" & keyof New)
    | (AbstractKeys<ParentShape> & MissingKeys<State["base"], State["statics"], ParentShape>),
> =
  IsEqualNow<[Reason] extends [never] ? false : true, true, State["options"]> extends true
    ? Abstract<RequiredKeys<ParentShape & Shape>>
    : unknown;

/**
 * The `Chainable` of a state, labelled as `Missing` if its contract still wants a static.
 *
 * `WaitFor` is as in `Subtract`. It is passed in, and not taken from the state, because the state
 * may be deferred. That would defer `HasContract`, which a declaration file cannot spell.
 */
export type ChainableOf<State extends ChainState, WaitFor> = State extends unknown
  ? HasContract<State["shape"], WaitFor> extends false
    ? Chainable<
        State["base"],
        State["statics"],
        State["options"],
        State["shape"],
        State["replaced"]
      >
    : Labelled<
        MissingKeys<State["base"], State["statics"], State["shape"]>,
        Chainable<
          State["base"],
          State["statics"],
          State["options"],
          State["shape"],
          State["replaced"]
        >,
        State["base"],
        State["statics"],
        State["shape"],
        WaitFor
      >
  : never;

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

/** For a contract, and for an empty link. That counts as an override, so that it gets its own brand. */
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
 * From an abstract contract on, only an abstract class may extend the chain until it is finished. So that
 * covers the contracts before it, in `ParentShape`, and any that is added while it is still unmet.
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
 * The `Chainable` of a state, labelled with what its contract still wants. `Until` is for `HasContract`.
 * It is not taken from the state, which may be deferred: a `.d.ts` cannot spell a deferred `Subtract`.
 */
export type ChainableOf<State extends ChainState, Until> = State extends unknown
  ? HasContract<State["shape"], Until> extends false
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
        Until
      >
  : never;

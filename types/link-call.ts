import type { Unless } from "./chain-error.ts";
import type { ChainKey, KeyReserved } from "./chain-key.ts";
import type { MeetsContract } from "./contract.ts";
import type { Entries } from "./lineage.ts";
import type { Merge } from "./merge.ts";
import type { PlainStatics } from "./plain-statics.ts";
import type { Folded, Result } from "./result.ts";
import type { ThisContext } from "./this-context.ts";
import type { UnmetNeed } from "./unmet-need.ts";
import type { Unread, UnreadLink } from "./unread.ts";

/**
 * One call of the chain method, with everything inferred. `New` is the link's statics, and `Params`
 * the parameters of its callback, if it is one. An interface, because members are evaluated once
 * and only when asked for.
 */
export interface LinkCall<
  Parent,
  New,
  Params,
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> {
  /**
   * What the argument must be. Checking against a union would read the link's getters too early
   * and make them `any`, so the form is picked first. A link that is still unread passes unseen.
   */
  argument: ChainKey extends keyof New
    ? UnreadLink<Parent, New, Key, Shape>
    : "length" extends keyof Params
      ? Unless<UnmetNeed<Parent, Params[0 & keyof Params]>> & ((parent: Parent) => this["statics"])
      : this["statics"];

  /** No more arguments. The first pass would read getters too, but not in a union of argument lists. */
  rest: ChainKey extends keyof New ? [] | [never] : [];

  /** What the statics must be, in either form, and `this` inside them. */
  statics: PlainStatics<New> &
    KeyReserved<Key> &
    (unknown extends Shape
      ? keyof Base & keyof New extends never
        ? ThisType<this["child"]>
        : ThisType<ThisContext<Parent, New, Base, Statics, Key, Shape, Replaced>>
      : MeetsContract<New, Shape> &
          ThisType<ThisContext<Parent, New, Base, Statics, Key, Shape, Replaced>>);

  /**
   * The new class, after a link that is a contract or empty, only adds, is the thirty-first to
   * override, or overrides. A union of links gives a union of classes.
   */
  child: New extends unknown
    ? keyof New extends "~contract"
      ? New extends { "~contract": infer Added }
        ? Result<Base, Statics, Key, Shape & Added, Replaced>
        : // An empty link counts as an override, or its instances would be its parent's.
          Result<Base, Statics, Key, Shape, [...Replaced, never]>
      : keyof Statics & keyof New extends never
        ? // A link typed `any` must not make the class `any`.
          Result<Base, Statics & (0 extends 1 & New ? Unread : New), Key, Shape, Replaced>
        : "29" extends keyof Replaced
          ? Result<Folded<Parent, Base, Statics, Replaced>, New, Key, Shape, []>
          : Result<
              Base,
              Merge<Statics, New>,
              Key,
              Shape,
              [...Replaced, Entries<Statics, keyof Statics & keyof New>]
            >
    : never;
}

/** The child alone, for callers that have no argument to check. */
export type ChildOf<
  Parent,
  New,
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = LinkCall<Parent, New, unknown, Base, Statics, Key, Shape, Replaced>["child"];

import type { Chainable } from "../src/chainable.ts";
import type { Quoted, Unless } from "./chain-error.ts";
import type { ChainKey, KeyReserved } from "./chain-key.ts";
import type { SomeClass } from "./chain-parts.ts";
import type { MeetsContract } from "./contract.ts";
import type { WithoutIndex } from "./keys.ts";
import type { Entries } from "./lineage.ts";
import type { Merge } from "./merge.ts";
import type { Labelled, MissingKeys } from "./missing.ts";
import type { PlainStatics } from "./plain-statics.ts";
import type { Hints, ThisContext } from "./this-context.ts";
import type { Unpacked } from "./unpacked.ts";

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

  /** The new class. A union of links gives a union of classes. */
  child: New extends unknown
    ? keyof New extends "~contract"
      ? New extends { "~contract": infer Added }
        ? Result<Base, Statics, Key, Shape & Added, Replaced>
        : // An empty link counts as an override, or its instances would be its parent's.
          Result<Base, Statics, Key, Shape, [...Replaced, never]>
      : keyof Statics & keyof New extends never
        ? Result<Base, Statics & (0 extends 1 & New ? Unread : New), Key, Shape, Replaced>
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

/**
 * A link that has not been inferred: the compiler's first pass skips one that has methods, and so
 * does its recovery from an error. It may hold anything, so the error does not spread to later lines.
 */
export type Unread = { [key: ChainKey]: any };

/** Accepts anything, and still gives parameters and `this` their types. */
type UnreadLink<Parent, New, Key extends ChainKey, Shape> =
  | {}
  | null
  | undefined
  | (Partial<Shape> & ThisType<Parent & New>)
  | ((
      parent: Parent,
    ) => unknown extends Shape ? ThisType<Parent & New> : Hints<Parent, {}, Key, Shape>);

/** The callback's parameter is checked anyway, but the compiler would not name the absent key. */
type UnmetNeed<Parent, Need> = keyof Need extends keyof Parent
  ? never
  : Absent<Parent, Need, keyof Need & keyof WithoutIndex<Need>>;

type Absent<Parent, Need, Key extends keyof Need> = Key extends keyof Parent
  ? never
  : Parent extends Pick<Need, Key> & SomeClass
    ? never
    : `This link needs the static ${Quoted<Key>}. Add it to the chain first.`;

export type ChildOf<
  Parent,
  New,
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = LinkCall<Parent, New, unknown, Base, Statics, Key, Shape, Replaced>["child"];

type Result<
  Base,
  Statics,
  Key extends ChainKey,
  Shape,
  Replaced extends unknown[],
> = unknown extends Shape
  ? Chainable<Base, Statics, Key, Shape, Replaced>
  : Labelled<MissingKeys<Base, Statics, Shape>, Chainable<Base, Statics, Key, Shape, Replaced>>;

/**
 * Each override nests the statics one level deeper, and the compiler stops near fifty. So after
 * thirty the chain so far becomes the base of a fresh one, folded into any that was set aside before.
 */
type Folded<Parent, Base, Statics, Replaced extends unknown[]> = Base extends unknown
  ? Unpacked<Base>["isChain"] extends true
    ? FoldedInto<Unpacked<Base>, Statics, Replaced>
    : Parent
  : never;

type FoldedInto<Earlier extends Unpacked<unknown>, Statics, Replaced extends unknown[]> = Result<
  Earlier["base"],
  Merge<Earlier["statics"], Statics>,
  Earlier["key"],
  Earlier["shape"],
  [
    ...Earlier["replaced"],
    Entries<Earlier["statics"], keyof Earlier["statics"] & keyof Statics>,
    ...Replaced,
  ]
>;

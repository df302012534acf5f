import type { OverrideBase } from "../base/override.ts";
import type { HasTypeParameters, Rebuilt } from "../base/rebuild.ts";
import type { Lineage } from "../chain/brand.ts";
import type { Assemble } from "../chain/class.ts";
import type { ResolveBase } from "../chain/resolve-base.ts";
import type { ResolvedBase } from "../chain/resolved-base.ts";
import type { ChainState } from "../chain/state.ts";
import type { DefinedKeys } from "../contract/check.ts";
import type { UnmetKeys } from "../contract/unfinished.ts";
import type { Except, KnownKeys } from "../statics/keys.ts";
import type { MergeOrIntersect } from "../statics/merge.ts";
import type { IsEqual } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { Linked } from "../tricks/linked.ts";
import type { NextState } from "./child.ts";

/**
 * `this` inside a link that overrides a static of the base, or is under a contract. In any other link
 * it is simply the child.
 *
 * Here the child will not do, for two reasons. Building it compares the link's members with the base
 * and the contract, which is circular while their types depend on `this`. And it lacks the statics
 * that the contract requires of later links, which shared methods may use.
 */
export type ThisInLink<State extends ChainState, New, Extra = unknown> = New extends unknown
  ? LinkThis<NextState<State, New>, KnownKeys<New>, Extra>
  : never;

/**
 * The class of `State` as its latest link sees it. `OwnKeys` are that link's keys, whose types are
 * never read here, and `Extra` is any other statics to assume. `this.next(...)` goes on from `State`,
 * so its result has only real statics. Exported for declaration emit.
 */
export type LinkThis<State extends ChainState, OwnKeys, Extra> = ThisParts<
  State["base"],
  State,
  OwnKeys,
  Extra
>[ThisKey<State["base"]>] &
  Linked;

/**
 * `DeferredKey<Base, "this">`, except for `unknown`. The compiler puts that for the base to measure the
 * variance of `LinkThis`. Building that class would cost any program that calls `this.next` 500,000
 * instantiations.
 */
type ThisKey<Base> = Base extends unknown ? ([Base] extends [object] ? "this" : string) : string;

/** This is to `LinkThis` what `ChainParts` is to `Chainable`. */
interface ThisParts<in out Base, in out State extends ChainState, in out OwnKeys, in out Extra> {
  this: Base extends unknown
    ? ThisClass<ResolveBase<Base, State["options"], State["shape"]>, State, OwnKeys, Extra>
    : never;
  [deferred: string]: unknown;
}

/**
 * As `FullClass`, but the contract's unmet statics take the place of `BlockNew`. Like it they are not
 * inherited, so a generic helper that is given `this` does not keep them. `Hidden` is the statics
 * that make way for them.
 */
type ThisClass<
  Resolved extends ResolvedBase,
  State extends ChainState,
  OwnKeys,
  Extra,
  Statics = MergeOrIntersect<Resolved["statics"], State["statics"]>,
  Unset = Exclude<Resolved["unset"], KnownKeys<State["statics"]>>,
  Hidden = Unset | SetToUndefined<Statics, Resolved["shape"], Exclude<keyof Statics, OwnKeys>>,
> = Resolved extends unknown
  ? Assemble<
      Resolved,
      OverrideBase<BaseWithout<Resolved["base"], OwnKeys | Hidden>, Except<Statics, Hidden>>,
      NoInfer<
        Pick<
          Resolved["shape"],
          | (Unset & keyof Resolved["shape"])
          | UnmetKeys<
              Resolved["base"],
              Statics,
              Resolved["shape"],
              Exclude<keyof Resolved["shape"], OwnKeys>
            >
        >
      > &
        Extra,
      MergeOrIntersect<Resolved["added"], State["statics"]>,
      Lineage<State["statics"], State["replaced"]>,
      Unset
    >
  : never;

/** The required statics that a link set to `undefined`. */
type SetToUndefined<Statics, Shape, Key> = Key extends keyof Statics
  ? IsEqual<Statics[Key], undefined> extends true
    ? Key & DefinedKeys<Shape>
    : never
  : never;

/** A generic base is kept if only its primitives are overridden, so that `new this(...)` still infers. */
type BaseWithout<Base, Keys> = KnownKeys<Base> & Keys extends never
  ? Base
  : [HasTypeParameters<Base>, Extract<Get<Base, Keys>, object>] extends [true, never]
    ? Base
    : NoInfer<Rebuilt<Base, KnownKeys<Base> & Keys>>;

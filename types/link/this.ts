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
 * The type of `this` inside a link that overrides a static of the base, or is under a contract. In
 * any other link, `this` is simply the child.
 *
 * Here the child will not do, for two reasons. Building the child compares the link's members with
 * the base and the contract, which is circular while their types depend on `this`. And the child
 * lacks the statics that the contract requires of later links, which a shared method may want to
 * use.
 */
export type ThisInLink<State extends ChainState, New, Extra = unknown> = New extends unknown
  ? LinkThis<NextState<State, New>, KnownKeys<New>, Extra>
  : never;

/**
 * The class of `State`, as the methods of its latest link see it. `OwnKeys` is that link's keys,
 * whose types must not be evaluated here. `Extra` is any other statics to assume. `this.next(...)`
 * goes on from `State`, so its result has only real statics.
 *
 * Exported for declaration emit.
 */
export type LinkThis<State extends ChainState, OwnKeys, Extra> = ThisParts<
  State["base"],
  State,
  OwnKeys,
  Extra
>[ThisKey<State["base"]>] &
  Linked;

/**
 * The key by which `LinkThis` looks its class up. It is `DeferredKey<Base, "this">`, except that
 * `unknown` finds no class.
 *
 * The compiler puts `unknown` for the base when it measures the variance of `LinkThis`. Building
 * that class would cost 500,000 instantiations in any program that calls `this.next`.
 */
type ThisKey<Base> = Base extends unknown ? ([Base] extends [object] ? "this" : string) : string;

/** Holds the class of a `LinkThis`, as `ChainParts` does for `Chainable`. */
interface ThisParts<in out Base, in out State extends ChainState, in out OwnKeys, in out Extra> {
  this: Base extends unknown
    ? ThisClass<ResolveBase<Base, State["options"], State["shape"]>, State, OwnKeys, Extra>
    : never;
  [deferred: string]: unknown;
}

/**
 * The class that `this` has. It is built as `FullClass` is, but where that one refuses `new`, this
 * one pretends that the contract's missing statics are there.
 *
 * A child does not inherit those statics, so a generic helper that is given `this` does not keep
 * them. `Hidden` is the statics that are taken off to make way for them: the unset ones, and those
 * that a link set to `undefined`.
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

/**
 * The base without the statics under `Keys`, so that the link's own types for them are never
 * compared with the base's. A generic base is kept whole if those statics are all primitives, so
 * that `new this(...)` still infers its type arguments.
 */
type BaseWithout<Base, Keys> = KnownKeys<Base> & Keys extends never
  ? Base
  : [HasTypeParameters<Base>, Extract<Get<Base, Keys>, object>] extends [true, never]
    ? Base
    : NoInfer<Rebuilt<Base, KnownKeys<Base> & Keys>>;

import type { Placeholders, StillUnset, UnsetKeysOf, WithUnset } from "../contract/unset.ts";
import type { ApplyMixin } from "../mixin/apply.ts";
import type { ParentOfMixin } from "../mixin/tag.ts";
import type { KnownKeys } from "../statics/keys.ts";
import type { MergeOrIntersect } from "../statics/merge.ts";
import type { IsAny } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { IsLinked, Linked } from "../tricks/linked.ts";
import type { InstanceOf } from "../tricks/overloads.ts";
import type { HasMember, Subtract } from "../tricks/subtract.ts";
import type { ApplyFold } from "./fold.ts";
import type { ChainKeyOf, ChainKeysAmong } from "./key.ts";
import type { Flags, KeyOption } from "./options.ts";
import type { AllChainKeys, RecordFields, RecordOf } from "./record.ts";
import type { ResolvedBase, Updated } from "./resolved-base.ts";

/**
 * Finds out what a chain inherits from its base. We call that resolving the base.
 *
 * - `typeof Row` gives that as the `base`, and nothing else.
 * - `Chainable<typeof Row, { a: 1 }>` gives the `statics` `{ a: 1 }`, and `a` as an `added` key.
 *   The `base` is what is left: `typeof Row`, with the chain method and the brand.
 * - `typeof User`, which extends that chain, gives itself as the `base`, and `a` as an `added` key.
 *
 * This goes by the members of `Base`, so it works under any type alias and across installed copies.
 * It does not depend on the links, so the compiler does it once for each base.
 *
 * The base can also be a fold, a `TaggedMixin` or a `WithUnset`. Each of those holds a class, which
 * is resolved first. The steps are written out and do not recurse, because the compiler would
 * follow a generic `Base` without end.
 */
export type ResolveBase<Base, Options, Shape> = Base extends unknown
  ? "~fold" extends KnownKeys<Base>
    ? ApplyFold<ResolveUnfolded<Get<Get<Base, "~fold">, 0>, Options, Shape>, Get<Base, "~fold">>
    : ResolveUnfolded<Base, Options, Shape>
  : never;

/** Resolves a base that is no fold: a tagged mixin, a `WithUnset`, or a plain class. */
type ResolveUnfolded<
  Base,
  Options,
  Shape,
  Mixin = Get<Base, "~mixin" & KnownKeys<Base>>,
  Needed = "~needed" extends KnownKeys<Base> ? Get<Base, "~needed"> : unknown,
  Unset = UnsetKeysOf<Base>,
> = Base extends unknown
  ? "~mixin" extends KnownKeys<Base>
    ? ParentOfMixin<Base, Mixin, Needed> extends infer Parent
      ? ResolveMixin<
          Parent,
          Mixin,
          "~parentFirst" extends KnownKeys<Base> ? true : false,
          Needed,
          Options,
          Shape
        >
      : never
    : "~unset" extends KnownKeys<Base>
      ? ApplyUnset<
          ResolveClass<Subtract<Base, WithUnset<unknown, Unset>>, Options, Shape>,
          Base,
          Unset
        >
      : ResolveClass<Base, Options, Shape>
  : never;

/**
 * Resolves a tagged mixin's parent, and applies the mixin to it.
 *
 * This is a type of its own to keep TypeScript 5.4 from TS2589. The caller passes the parent
 * through `infer`, which hides a generic one. That compiler walks an inferred type again at each
 * mention, and this conditional type makes the caller's mention the only one.
 */
type ResolveMixin<Parent, Own, ParentFirst, Needed, Options, Shape> = Parent extends unknown
  ? ApplyMixin<
      ResolveClass<Parent, Options, Shape>,
      Parent,
      Own,
      ParentFirst,
      KeyOption<Options>,
      Needed
    >
  : never;

/**
 * Makes `Keys` unset. Their placeholders override the parent's statics as a link's would, but do
 * not count as added keys.
 */
type ApplyUnset<Parent extends ResolvedBase, Class, Keys> = Updated<
  Parent,
  Parent["base"],
  MergeOrIntersect<Parent["statics"], Placeholders<Class, Parent["shape"], Keys>>,
  Parent["unset"] | Keys
>;

/** Resolves a class. One with no chain method has nothing to pass on but itself. */
type ResolveClass<
  Base,
  Options,
  Shape,
  Key = FindChainKey<Base, ChainKeysAmong<Base, KeyOption<Options> | "next">>,
> = [Key] extends [never]
  ? {
      base: NoInfer<Base>;
      statics: {};
      added: {};
      overridden: never;
      keys: KeyOption<Options>;
      shape: Shape;
      // Instances typed `any` can take no brand.
      flags: Flags<Options> | (IsAny<InstanceOf<Base>> extends true ? "plainInstances" : never);
      brand: unknown;
      unset: never;
      depth: [];
    }
  : ResolveChain<Base, Options, Shape, Get<Base, Key>, RecordOf<Base, Key>>;

/**
 * A key under which the base has a chain method, or `never`. `Likely` is the result of trying the
 * new chain's key and `"next"`.
 *
 * To find any other key we have to evaluate every static of the base. That is circular if one of
 * them names this chain (TS2502). So we search only where there is a sign of a chain: the base is a
 * chain's own intersection, or its instances have the brand. A `prototype` that is absent or `any`
 * has every key, which is no such sign.
 */
type FindChainKey<Base, Likely, InstanceKeys = keyof Get<Base, "prototype">> = [Likely] extends [
  never,
]
  ? true extends
      | HasMember<Base, Linked>
      | (symbol extends InstanceKeys
          ? false
          : typeof Symbol.species extends InstanceKeys
            ? true
            : false)
    ? ChainKeyOf<Base>
    : never
  : Likely;

/**
 * Resolves a class that has a chain method, from its `Latest` record.
 *
 * A chain is an intersection, so its links' statics can be taken off, and then overridden without a
 * rebuild. A class that extends a chain cannot be taken apart, and stays whole as the `base`.
 */
type ResolveChain<
  Base,
  Options,
  Shape,
  Method,
  Latest extends RecordFields,
  IsIntersection = IsLinked<Base>,
> = {
  base: IsIntersection extends true
    ? Latest["original"] &
        Subtract<Base, NoInfer<Latest["statics"]> & Latest["temporary"] & Latest["rebuilt"]>
    : NoInfer<Base>;
  statics: IsIntersection extends true ? Latest["statics"] : {};
  added: Latest["added"];
  overridden: Get<Latest, "overridden">;
  keys: AllChainKeys<Method> | KeyOption<Options>;
  shape: Get<Method, "~contract"> & Shape;
  flags:
    | Flags<Options>
    | Get<Latest, "flags">
    | (Latest["plain"] extends true ? "plainInstances" : never);
  brand: unknown;
  unset: IsIntersection extends true
    ? Get<Latest, "unset">
    : StillUnset<Base, Get<Method, "~contract"> & Shape, Get<Latest, "unset">>;
  depth: [...Latest["depth"], 0];
};

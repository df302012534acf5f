import type { Placeholders, UnsetIn, WithUnset } from "../contract/unset.ts";
import type { NamedKeys, Without } from "../statics/keys.ts";
import type { Combine } from "../statics/merge.ts";
import type { Get } from "../tricks/get.ts";
import type { Linked } from "../tricks/linked.ts";
import type { Includes, Subtract } from "../tricks/subtract.ts";
import type { BaseUnder, MixinKeys, WithMixin } from "./mixed.ts";
import type { ChainKey, ChainKeyOf, MethodKeys } from "./key.ts";
import type { IsPlain, KeyIn } from "./options.ts";
import type { KeysIn, Layer, LayerOf } from "./record.ts";

/** What the links of a chain stand on. It does not depend on them, so it is worked out once. */
export interface Foundation {
  /** The base, without the statics below. */
  base: unknown;
  /** The statics of earlier links that were lifted off the base. Overriding these loses nothing. */
  statics: unknown;
  /** The keys that earlier links added, with their modifiers. */
  added: unknown;
  /** The keys that hold a chain method. */
  keys: ChainKey;
  /** All the contracts together. */
  shape: unknown;
  /** Whether instances go unmarked. */
  plain: boolean;
  /** The instance marks of earlier links that were folded. */
  mark: unknown;
  /** The keys that a contract with `inherit: false` still wants. */
  unset: unknown;
  /** As in `Layer`. */
  depth: unknown[];
}

/** Goes by what `Base` is, so it works under any alias and across installed copies. */
export type FoundationOf<Base, Options, Shape> = Base extends unknown
  ? "~fold" extends NamedKeys<Base>
    ? OnFold<Get<Base, "~fold">, Options, Shape>
    : OnBase<Base, Options, Shape>
  : never;

type OnBase<Base, Options, Shape> =
  "~mixin" extends NamedKeys<Base>
    ? OnMixin<Base, Options, Shape, Get<Base, "~mixin">>
    : "~unset" extends NamedKeys<Base>
      ? OnUnset<Base, Options, Shape, UnsetIn<Base>>
      : OnClass<Base, Options, Shape>;

type OnClass<
  Base,
  Options,
  Shape,
  Found = KeyOfBase<Base, MethodKeys<Base, KeyIn<Options> | "next">>,
> = [Found] extends [never]
  ? {
      base: Base;
      statics: {};
      added: {};
      keys: KeyIn<Options>;
      shape: Shape;
      plain: IsPlain<Options>;
      mark: unknown;
      unset: never;
      depth: [];
    }
  : OnChain<Base, Options, Shape, Get<Base, Found>, LayerOf<Base, Found>>;

/**
 * Reading every static of the base would be circular where one of them names this chain. So other
 * keys than the likely ones are tried only on a base that shows some sign of being a chain.
 */
type KeyOfBase<Base, Likely> = [Likely] extends [never]
  ? true extends HasMark<keyof Get<Base, "prototype">> | Includes<Base, Linked>
    ? ChainKeyOf<Base>
    : never
  : Likely;

/** A `prototype` that is absent or `any` has every key, and so proves nothing. */
type HasMark<Keys> = symbol extends Keys
  ? false
  : typeof Symbol.species extends Keys
    ? true
    : false;

/** A chain is an intersection, and its links come off it. A class that extends one stays whole. */
type OnChain<Base, Options, Shape, Method, Top extends Layer, IsChain = Includes<Base, Linked>> = {
  base: IsChain extends true
    ? Top["whole"] & Subtract<Base, NoInfer<Top["statics"]> & Top["temporary"]>
    : Base;
  statics: IsChain extends true ? Top["statics"] : {};
  added: Top["added"];
  keys: KeysIn<Method> | KeyIn<Options>;
  shape: Get<Method, "~contract"> & Shape;
  plain: Top["plain"] extends true ? true : IsPlain<Options>;
  mark: unknown;
  unset: IsChain extends true ? Top["unset"] : never;
  depth: [...Top["depth"], 0];
};

type OnMixin<
  Base,
  Options,
  Shape,
  Mixin,
  On extends Foundation = OnClass<
    Subtract<Base, NoInfer<WithMixin<unknown, Mixin>>>,
    Options,
    Shape
  >,
  Keys = MixinKeys<Mixin, On["keys"]>,
> = {
  base: Mixin & BaseUnder<On["base"], Mixin, Keys>;
  statics: Without<On["statics"], Keys>;
  added: On["added"];
  keys: On["keys"];
  shape: On["shape"];
  plain: On["plain"];
  mark: On["mark"];
  unset: Exclude<On["unset"], Keys>;
  depth: On["depth"];
};

type OnUnset<
  Base,
  Options,
  Shape,
  Keys,
  Parent = Subtract<Base, WithUnset<unknown, Keys>>,
  On extends Foundation = OnClass<Parent, Options, Shape>,
> = {
  base: On["base"];
  statics: Combine<On["statics"], Placeholders<Parent, On["shape"], Keys>>;
  added: On["added"];
  keys: On["keys"];
  shape: On["shape"];
  plain: On["plain"];
  mark: On["mark"];
  unset: On["unset"] | Keys;
  depth: On["depth"];
};

type OnFold<Held, Options, Shape, Base = Get<Held, 0>> = Base extends unknown
  ? WithLinks<OnBase<Base, Options, Shape>, Get<Held, 1>, Get<Held, 2>>
  : never;

type WithLinks<On extends Foundation, Statics, Mark> = {
  base: On["base"];
  statics: Combine<On["statics"], Statics>;
  added: Combine<On["added"], Statics>;
  keys: On["keys"];
  shape: On["shape"];
  plain: On["plain"];
  mark: Mark;
  unset: Exclude<On["unset"], NamedKeys<Statics>>;
  depth: On["depth"];
};

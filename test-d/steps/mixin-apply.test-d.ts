// Step 5: a tagged base, resolved.
import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { ResolveBase } from "../../types/chain/resolve-base.ts";
import type { ApplyMixin } from "../../types/mixin/apply.ts";
import type { Except } from "../../types/statics/keys.ts";
import type { IsSame } from "../../types/tricks/equality.ts";
import type { Class, Parent } from "./fixtures.ts";

type Resolved<From, Key = "next"> = ResolveBase<From, Key, unknown>;
type Applied<Own, From = Parent, ParentFirst = false, Key = "next"> = ApplyMixin<
  Resolved<From, Key>,
  From,
  Own,
  ParentFirst,
  Key,
  unknown
>;

// A base that is not rebuilt keeps its function as an overload, and a call takes the first.
declare class Box<Value> {
  static open(): string;
  static names: readonly string[];
  static options: { tags: string[] };
  value: Value;
}
type Boxes = Chainable<typeof Box>;
declare const mixinFirst: Applied<{ open(): "lid" }, Boxes>["base"];
declare const parentFirst: Applied<{ open(): "lid" }, Boxes, true>["base"];
expectTypeOf(mixinFirst.open()).toEqualTypeOf<"lid">();
expectTypeOf(parentFirst.open()).toEqualTypeOf<string>();

// A constant list joins the statics as a mutable one only where the base's is mutable, at any depth.
type Lists = { names: readonly ["a"]; options: { readonly tags: readonly ["b"] } };
expectTypeOf<keyof Applied<Lists, Boxes>["statics"]>().toEqualTypeOf<"options">();
expectTypeOf<Applied<Lists, Boxes>["statics"]["options"]>().toEqualTypeOf<{ tags: ["b"] }>();

// With no such list, nothing joins them.
expectTypeOf<
  IsSame<Applied<{ limit: 5 }>["statics"], Except<Resolved<Parent>["statics"], "limit">>
>().toEqualTypeOf<true>();

// Neither this step nor the last reads into an object that names the class being declared.
declare class Model {
  static table: string;
  static relations: { parent: () => object };
}
const Related = <Base extends Class>(base: Base) =>
  class extends base {
    static relations = { parent: () => Tree };
  };
class Tree extends Chainable(Model).next(Related) {
  depth = 0;
}
expectTypeOf(new (Tree.relations.parent())().depth).toBeNumber();

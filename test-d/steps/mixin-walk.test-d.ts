// One mixin, through the five steps of types/mixin/. To find out why a type is wrong below a mixin of yours,
// replace `Parent` and `Mixin`, and hover over the result of each step.
import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { ShapeOf } from "../../types/chain/record.ts";
import type { ResolveBase } from "../../types/chain/resolve-base.ts";
import type { ApplyMixin } from "../../types/mixin/apply.ts";
import type { MixinCheck } from "../../types/mixin/check.ts";
import type { MixinBase } from "../../types/mixin/tag.ts";
import type { IsClass, OwnPart } from "../../types/mixin/own-part.ts";
import type { NeededKeys, SetKeys } from "../../types/mixin/set-keys.ts";
import type { Assignable } from "../assertions.ts";

class Entity {
  static table = "";
  static find() {}
  id = 0;
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a mixin's constraint needs it
  constructor(..._: any[]) {}
}
const Parent = Chainable(Entity)
  .next(contract<{ size: number }>())
  .next({ table: "users", size: 10 } as const);

const Mixin = <Base extends typeof Entity>(base: Base) =>
  class extends base {
    static size = 50;
    page = 1;
  };

// What the chain method infers: the mixin's class, as the language types it. The mixin's `size` has lost.
const Made = Mixin(Parent);
type Parent = typeof Parent;
type Made = typeof Made;
type MethodKey = "next";
type Needed = NeededKeys<Parent>;
expectTypeOf<Made["size"]>().toEqualTypeOf<10>();

// Step 1: the part that the mixin brings. It has copies of its constraint's statics, and no chain method.
type Own = OwnPart<Made, Parent, MethodKey>;
expectTypeOf<IsClass<Made, MethodKey>>().toEqualTypeOf<true>();
expectTypeOf<keyof Own>().toEqualTypeOf<"prototype" | "size" | "table" | "find">();
expectTypeOf<Own["size"]>().toEqualTypeOf<number>();

// Step 2: the statics that it sets. The constraint is a whole class, so `table` and `find` are copies.
type Keys = SetKeys<Own, Parent, MethodKey, Needed>;
expectTypeOf<Keys>().toEqualTypeOf<"size">();

// Step 3: what its class has to be. Under another contract that would hold a `ChainError`.
type Check<Shape = ShapeOf<Parent>> = MixinCheck<Made, Parent, Parent, MethodKey, Shape>;
expectTypeOf<Assignable<Made, Check>>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<Check<{ size: 10 }>["~error"], `'size' is wider${string}`>
>().toEqualTypeOf<true>();

// Step 4: the base of the child. The link's `size` would win, so the mixin's part is tagged.
type Base = MixinBase<Made, Parent, Parent, MethodKey, false>;
expectTypeOf<Base["~mixin"]>().toEqualTypeOf<Own>();

// Step 5: that base, resolved. The links have lost `size`, and keep `table`.
type Resolved = ApplyMixin<
  ResolveBase<Parent, MethodKey, unknown>,
  Parent,
  Own,
  false,
  MethodKey,
  Needed
>;
expectTypeOf<Resolved["statics"]>().toEqualTypeOf<{ readonly table: "users" }>();
expectTypeOf<Resolved["base"]["size"]>().toEqualTypeOf<number>();

// The chain method takes those very steps.
const Child = Parent.next(Mixin);
expectTypeOf(Child).toEqualTypeOf<Chainable<Base, {}, MethodKey, ShapeOf<Parent>>>();
expectTypeOf<Pick<typeof Child, "size" | "table">>().toEqualTypeOf<{
  size: number;
  readonly table: "users";
}>();

// `inherit: false`: what the chain has already does not meet the contract.
import {
  branches,
  Chainable,
  type Contract,
  contract,
  type StaticsOf,
  staticsOf,
} from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable, InstanceAssignable } from "./assertions.ts";

export type Class = new (...args: any[]) => object;
export class Format {
  static tag = "span";
  id = 0;
}
export const ownTag = contract<{ tag: string; hint?: string }>({ inherit: false });
export const Strict = Chainable(Format).next(ownTag);
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    at = 0;
  };
export const Struck = <Base extends Class>(base: Base) =>
  class extends base {
    static tag = "s";
  };
export const sized = <Chain extends Chainable<Class>>(chain: Chain) => chain.next({ size: 1 });

// Until the static is supplied, it may be `undefined`, and neither `new` nor the framework takes the class.
expectTypeOf(Strict.tag).toEqualTypeOf<string | undefined>();
export class Forgot extends Strict {}
expectTypeOf<Assignable<typeof Forgot, typeof Format>>().toEqualTypeOf<false>();
// @ts-expect-error the default does not count
new Strict();
// @ts-expect-error nor after another link
new (Strict.next({ other: 1 }))();
// @ts-expect-error nor after a mixin
new (Strict.next(Stamped))();
// @ts-expect-error nor after an inline one
new (Strict.next((parent) => class extends parent {}))();
// @ts-expect-error nor below a class
new (Forgot.next({ other: 1 }))();
// @ts-expect-error nor through a generic helper
new (sized(Strict))();
// @ts-expect-error nor wrapped again
new (Chainable(Strict, "with"))();
// @ts-expect-error the contract binds
Strict.next({ tag: 1 });

// A link, a branch, a mixin or a class body supplies it.
export const Bold = Strict.next({ tag: "b" } as const);
export class Italic extends Strict {
  static override tag = "i";
}
expectTypeOf(Bold.tag).toEqualTypeOf<"b">();
for (const Finished of [
  Bold,
  Italic,
  Italic.next({}),
  Strict.next(Struck),
  branches(Strict, ["tag"])[0],
]) {
  expectTypeOf(new Finished().id).toEqualTypeOf<number>();
  expectTypeOf<Assignable<typeof Finished, typeof Format>>().toEqualTypeOf<true>();
}
expectTypeOf<InstanceAssignable<typeof Bold, typeof Strict>>().toEqualTypeOf<true>();

// An earlier link, class or mixin does not count either, nor what every function has.
// @ts-expect-error a link's
new (Bold.next(ownTag))();
// @ts-expect-error a class's
new (Italic.next(ownTag))();
// @ts-expect-error a mixin's
new (Strict.next(Struck).next(ownTag))();
expectTypeOf(new (Bold.next(ownTag).next({ tag: "em" }))().id).toEqualTypeOf<number>();
const Nameless = Chainable(Format).next(contract<{ name: string }>({ inherit: false }));
// @ts-expect-error `name` is missing
new Nameless();
new (Nameless.next({ name: "Named" }))();

// Shared methods see the contract's type.
export const Shared = Strict.next({
  open() {
    return [this.tag, new this().id] as const;
  },
  derive() {
    return this.next({ derived: true });
  },
});
expectTypeOf(Shared.open()).toEqualTypeOf<readonly [string, number]>();
// @ts-expect-error what they return is still unfinished
new (Shared.derive())();

// `staticsOf` has the key only if a link added it.
expectTypeOf<keyof StaticsOf<typeof Strict>>().toBeNever();
expectTypeOf<keyof StaticsOf<typeof Italic>>().toBeNever();
expectTypeOf(staticsOf(Strict.next(Struck).next({ a: 1 }))).toEqualTypeOf<{ a: number }>();
expectTypeOf(staticsOf(Bold)).toEqualTypeOf<{ readonly tag: "b" }>();
expectTypeOf<keyof ReturnType<typeof staticsOf<typeof Again>>>().toEqualTypeOf<"tag">();
export declare const Again: ReturnType<typeof again>;
export const again = () => Bold.next(ownTag);

// The finished class has the original base again, by any way.
export class Box<Value> {
  static tag = "box";
  protected static salt = 1;
  constructor(readonly value: Value) {}
}
export const Boxes = Chainable(Box).next(ownTag);
export const tagged = <Chain extends Chainable<Class>>(chain: Chain) => chain.next({ tag: "t" });
export class Crate extends Boxes.next({ tag: "crate" })<bigint> {
  static peek = this.salt;
}
expectTypeOf([Crate.peek, new Crate(1n).value] as const).toEqualTypeOf<readonly [number, bigint]>();
expectTypeOf(new (Boxes.next(Struck))(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(new (Boxes.next(Stamped).next({ tag: "t" }))(1n).value).toEqualTypeOf<bigint>();
expectTypeOf(new (tagged(Boxes))(1n).value).toEqualTypeOf<bigint>();

// The default may have any type. It stays in the static's type, as its value is still there.
export class Loose {
  static tag: string | string[] = [];
  static schema = JSON.parse("{}");
  static hint = 1;
}
const Wide = Chainable(Loose).next(
  contract<{ tag: "a" | "b"; schema: object }>({ inherit: false }),
);
expectTypeOf(Wide.tag).toEqualTypeOf<string | string[] | undefined>();
expectTypeOf(Wide.schema).toEqualTypeOf<object | undefined>();
expectTypeOf(
  Wide.next({
    read() {
      return this.tag;
    },
  }).read(),
).toEqualTypeOf<"a" | "b">();
new (Wide.next(Stamped)
  .next((parent) => class extends parent {})
  .next({ tag: "a", schema: {} }))();
// @ts-expect-error `schema` is missing
new (Wide.next({ tag: "a" }))();
// @ts-expect-error an optional static is still checked at once
Chainable(Loose).next(ownTag);

// A static that may be `undefined` has to be supplied all the same.
const Open = Chainable(Format).next(contract<{ tag: unknown }>({ inherit: false }));
// @ts-expect-error `tag` is missing
new Open();
// @ts-expect-error after a mixin too
new (Open.next(Stamped))();
new (Open.next({ tag: undefined }))();
new (Open.next(Struck))();

// In generic code.
export const strict = <Base extends Class>(base: Base) =>
  Chainable(base).next(ownTag).next({ a: 1 });
// @ts-expect-error `tag` is missing
new (strict(Format))();
expectTypeOf(new (strict(Format).next({ tag: "b" }))().id).toEqualTypeOf<number>();
export const family = <Shape extends object>() =>
  Chainable(Format).next(contract<Shape>({ inherit: false }));
// @ts-expect-error `tag` is missing
new (family<{ tag: string }>())();
expectTypeOf(new (family<{ tag: string }>().next({ tag: "b" }))().id).toEqualTypeOf<number>();

// The options.
type Tagged = { tag: string };
declare const inherit: boolean;
expectTypeOf([
  contract<Tagged>({ inherit: true }),
  contract<Tagged>({}),
  contract<Tagged>(undefined),
]).toEqualTypeOf<Contract<Tagged>[]>();
expectTypeOf<ReturnType<typeof contract<Tagged>>>().toEqualTypeOf<Contract<Tagged>>();
expectTypeOf(contract<Tagged>({ inherit })).toEqualTypeOf<Contract<Tagged, false>>();
// @ts-expect-error no such option
contract<Tagged>({ inherits: false });
// @ts-expect-error not a boolean
contract<Tagged>({ inherit: "no" });
// @ts-expect-error not options
contract<Tagged>(false);

// The latest word on a key counts, even where it repeats an earlier one.
expectTypeOf(new (Strict.next(Struck).next(ownTag).next(Struck).next(Stamped))().at).toBeNumber();

// A class body that supplies the static finishes the chain below it.
expectTypeOf(new (Italic.next({}))().id).toEqualTypeOf<number>();

// A static that the chain lacks stays absent, and one that may be `undefined` is there for methods.
const Sizeless = Chainable(Format).next(contract<{ size: number }>({ inherit: false }));
expectTypeOf<keyof typeof Sizeless>().toEqualTypeOf<"prototype" | "tag" | "next">();
const Anything = Chainable(class {})
  .next({ tag: 1 })
  .next(contract<{ tag: unknown }>({ inherit: false }));
expectTypeOf(
  Anything.next({
    read() {
      return this.tag;
    },
  }).read(),
).toBeUnknown();

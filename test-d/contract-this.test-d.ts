// What `this` has under a contract, and what a class that is made from it has.
import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Row {
  static level = 0;
  id = 0;
}
export const Model = Chainable(Row).next(contract<{ table: string }>());

// A method may use a static that later links must supply. The class that it returns has only what was supplied.
export const Builder = Model.next({
  paged() {
    return this.next({ size: this.table.length });
  },
  named(table: string) {
    return this.next({ table });
  },
});
// @ts-expect-error `table` is missing
new (Builder.paged())();
expectTypeOf<keyof ReturnType<typeof Builder.paged>>().toEqualTypeOf<
  "prototype" | "level" | "next" | "paged" | "named" | "size"
>();
expectTypeOf(new (Builder.named("users"))().constructor.table).toEqualTypeOf<string>();

// A generic helper keeps the contract, and keeps no such static either.
export const sized = <Chain extends Chainable<new () => object>>(chain: Chain) =>
  chain.next({ size: 10 });
export class Post extends Model {}
// @ts-expect-error `table` is missing
new (sized(Post))();
// @ts-expect-error still bound
sized(Model).next({ table: 1 });
expectTypeOf(new (sized(Model).next({ table: "t" }))().id).toEqualTypeOf<number>();
const Helped = Model.next({
  helped() {
    return sized(this);
  },
}).helped();
// @ts-expect-error `table` is missing
new Helped();

// A static that an earlier link gave a type with `undefined` in it, or `any`, is there as it is.
export const Loose = Model.next({ table: JSON.parse(""), hint: undefined }).next({
  read() {
    return this.hint;
  },
  other() {
    return this.table;
  },
});
expectTypeOf(Loose.read()).toBeUndefined();
expectTypeOf(Loose.other()).toBeAny();

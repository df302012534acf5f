import { Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Cursor {
  static next() {
    return 1;
  }
}

// A custom key frees `next`.
export const Step = Chainable(Cursor, "andThen").andThen({ a: 1 } as const);
expectTypeOf<keyof typeof Step>().toEqualTypeOf<"prototype" | "next" | "andThen" | "a">();
expectTypeOf(Step.next()).toEqualTypeOf<number>();
// @ts-expect-error reserved
Step.andThen({ andThen: 1 });

export const link: unique symbol = Symbol("link");
export const Hidden = Chainable(Cursor, link)[link]({ next: 2 } as const);
expectTypeOf(Hidden.next).toEqualTypeOf<2>();
// @ts-expect-error reserved
Hidden[link]({ [link]: 1 });

// `undefined` means "next", and a member of every function is no static of the base.
expectTypeOf(Chainable(Date, undefined).next({ a: 1 } as const).a).toEqualTypeOf<1>();
expectTypeOf(Chainable(Date, "bind").bind({ a: 1 } as const).a).toEqualTypeOf<1>();
// @ts-expect-error the base has `next`
Chainable(Cursor, undefined);

// A chain rewrapped under a second key answers to both.
export const Both = Chainable(Step, "more")
  .more({ b: 2 } as const)
  .andThen({ a: 3 } as const)
  .more({ c: 4 } as const);
expectTypeOf([Both.a, Both.b, Both.c] as const).toEqualTypeOf<readonly [3, 2, 4]>();

export class Row {
  static level = 0;
  id = 0;
}

// A chain under a symbol key can be exported in every form.
export const extend = Symbol("extend");
export const Anonymous = class extends Chainable(Row, extend)[extend]({ a: 1 }) {};
export const counted = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends Chainable(base, extend) {};
expectTypeOf(Anonymous[extend]({ b: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(counted(Row)[extend]({ b: 1 }).level).toEqualTypeOf<number>();

// A class is found to be a chain under an unknown key by the brand on its instances.
export class Bound extends Chainable(Row, "with").with(contract<{ table: string }>()) {}
// @ts-expect-error the contract carries on
Chainable(Bound).next({ table: 1 });

// A key that is any string is left to the check at run time.
declare const someKey: string;
expectTypeOf(Chainable(Row, someKey).level).toEqualTypeOf<number>();

// A class that only holds a chain's method, under a key of its own, has no chain.
class Holder {
  static extend = Chainable(Date).next;
}
// @ts-expect-error This class has no chain
staticsOf(Holder);

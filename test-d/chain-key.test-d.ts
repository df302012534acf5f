import { Chainable } from "constructor-chain";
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

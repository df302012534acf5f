import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Row {
  static level = 0;
  id = 0;
}

// Under `as const`, a method that the contract declares never has the type of outdated data.
export const Rule =
  Chainable(Row).next(
    contract<{ limit?(): number; accepts?(text: string): boolean; make?(): object }>(),
  );
export const Short = Rule.next({
  max: 8,
  limit() {
    return this.max;
  },
  accepts(text) {
    return text.length <= this.max;
  },
} as const);
expectTypeOf(Short.limit()).toEqualTypeOf<number>();
expectTypeOf(Short.accepts).toEqualTypeOf<(text: string) => boolean>();
export const Long = Short.next({
  max: 20,
  limit() {
    return this.max;
  },
} as const);
expectTypeOf(Long.limit()).toEqualTypeOf<number>();
const Longer = Short.next(
  (parent) =>
    ({
      max: 40,
      was: parent.max,
      limit() {
        return this.max;
      },
      make: () => new Row(),
    }) as const,
);
expectTypeOf(Longer.limit()).toEqualTypeOf<number>();
expectTypeOf(Longer.make()).toEqualTypeOf<Row>();

// It stays exact where nothing is outdated, and a misspelt static is still an error.
expectTypeOf(
  Short.next({
    min: 1,
    limit() {
      return this.max;
    },
  } as const).limit(),
).toEqualTypeOf<8>();
Short.next({
  limit() {
    // @ts-expect-error no such static
    return this.maks;
  },
} as const);
Short.next({
  limit() {
    // @ts-expect-error no such static
    return this.maks.valueOf();
  },
});
// A function that is overridden is no outdated data, and a key that is no function's has no result to give.
const Helped = Short.next({ help: () => 1 });
expectTypeOf(
  Helped.next({
    help: () => "",
    limit() {
      return this.max;
    },
  } as const).limit(),
).toEqualTypeOf<8>();
const Open = Chainable(Row)
  .next(contract<{ limit?: unknown }>())
  .next({ max: 8 } as const);
expectTypeOf(
  Open.next((parent) => ({ max: 9, limit: () => parent.max }) as const).limit(),
).toEqualTypeOf<8>();

// Where the contract declares no function, a getter after a method keeps its type.
expectTypeOf(
  Open.next({
    read() {
      return this.max;
    },
    get least() {
      return this.max;
    },
  }).least,
).toEqualTypeOf<8>();

// An index signature, in the link or in the contract, does not hide such a method.
const Capped = Chainable(Row).next({ max: 8 } as const);
const Computed = Capped.next(contract<{ limit(): number }>()).next(
  () =>
    ({
      [String(1)]: 1,
      max: 20,
      limit() {
        return this.max;
      },
    }) as const,
);
expectTypeOf(Computed.limit()).toEqualTypeOf<number>();
const Patterned = Capped.next(contract<{ [key: `get${string}`]: () => number }>()).next({
  max: 20,
  getMax() {
    return this.max;
  },
} as const);
expectTypeOf(Patterned.getMax()).toEqualTypeOf<number>();

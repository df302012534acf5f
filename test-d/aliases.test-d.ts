import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Row {
  static level = 0;
  id = 0;
}
export const Model = Chainable(Row).next(contract<{ table: string }>());

// A chain is known under an alias of your own.
export type Mine = Chainable<typeof Row, {}, "next", { table: string }>;
export const Mine: Mine = Model;
expectTypeOf(new (Mine.next({ table: "t" }))().id).toEqualTypeOf<number>();
export type Cache = Chainable<MapConstructor, { readonly ttl: 1 }>;
declare const Cache: Cache;
const Slow = Cache.next({ ttl: 60 } as const);
expectTypeOf(Slow.ttl).toEqualTypeOf<60>();
expectTypeOf(new Slow([["a", 1]]).get("a")).toEqualTypeOf<number | undefined>();

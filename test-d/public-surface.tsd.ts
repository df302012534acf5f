import * as library from "constructor-chain";
import { branches, Chainable, contract, staticsOf } from "constructor-chain";
import { expectNotAssignable, expectType } from "tsd";

declare const valueName: keyof typeof library;
expectType<
  | "adoptStatics"
  | "branches"
  | "Chainable"
  | "contract"
  | "deferStatics"
  | "requireStatics"
  | "staticsOf"
>(valueName);

// tsd compares types by identity, so these pin the very types that a user can write by hand.
class Base {
  id = 0;
}
const Root = Chainable(Base);
expectType<Chainable<typeof Base>>(Root);
expectType<Chainable<typeof Base, {}, "andThen">>(Chainable(Base, "andThen"));
expectType<Chainable<typeof Base, { readonly a: 1 }>>(Root.next({ a: 1 } as const));
expectType<Chainable<typeof Base, { a: number }, "next", { a: number }>>(
  Root.next(contract<{ a: number }>()).next({ a: 1 }),
);
expectType<{ a: number }>(staticsOf(Root.next({ a: 1 })));
expectType<[Chainable<typeof Base, { readonly a: "a" }>]>(branches(Root, ["a"]));
expectNotAssignable<Chainable<typeof Base>>(Base);

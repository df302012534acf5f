import { adoptStatics, Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Row {
  static boot() {}
  id = 0;
}
export const Root = Chainable(Row).next(contract<{ table: string }>());

// It returns the very type that it is given.
export const Users = Root.next({ table: "users" } as const);
expectTypeOf(adoptStatics(Users).table).toEqualTypeOf<"users">();
expectTypeOf(new (adoptStatics(Users).next({ table: "admins" }))().id).toEqualTypeOf<number>();
// @ts-expect-error still unfinished
new (adoptStatics(Root))();

// In a static block, in a link's method and in generic code.
export class User extends Users {
  static {
    expectTypeOf(adoptStatics(this)).toEqualTypeOf<typeof User>();
  }
}
export const Model = Root.next((parent) => ({
  boot() {
    adoptStatics(this);
    parent.boot.call(this);
  },
}));
export const adopted = <Base extends new () => object>(base: Base) =>
  adoptStatics(Chainable(base).next({ size: 1 }));
expectTypeOf(adopted(Row).size).toEqualTypeOf<number>();

// @ts-expect-error it has no chain
adoptStatics(Row);
// @ts-expect-error an instance
adoptStatics(new User());

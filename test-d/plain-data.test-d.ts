import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";

// Plain data and test doubles fit an instance's type.
export class Payload {}
export class Book extends Chainable(Payload).next({ route: "/books" }) {
  id = 0;
  title = "";
}
export const literal: Book = { id: 1, title: "a" };
export const draft: Omit<Book, "id"> = { title: "a" };
export class FakeBook implements Book {
  id = 9;
  title = "fake";
}

// The usual casts of `constructor` compile under a contract.
export const Pet = Chainable(Payload).next(contract<{ sound?: string }>());
export class Dog extends Pet {
  clone() {
    return new (this.constructor as new () => this)();
  }
}
expectTypeOf(new Dog().clone().constructor.sound).toEqualTypeOf<string | undefined>();
export abstract class Wild extends Pet {
  static legs = 4;
  legs() {
    return (this.constructor as typeof Wild).legs;
  }
}
expectTypeOf<ReturnType<Wild["legs"]>>().toEqualTypeOf<number>();
// The cast compiles where the contract requires a static, too.
export class Cat extends Chainable(Payload)
  .next(contract<{ sound: string }>())
  .next({ sound: "" }) {
  clone() {
    return new (this.constructor as new () => this)();
  }
}
expectTypeOf(new Cat().clone()).toEqualTypeOf<Cat>();

// A helper that picks an instance's data passes over the brand.
type DataKeys<Instance> = keyof {
  [
    Key in keyof Instance as NonNullable<Instance[Key]> extends (...args: never) => unknown
      ? never
      : Key
  ]: 0;
};
expectTypeOf<DataKeys<Book>>().toEqualTypeOf<"id" | "title">();

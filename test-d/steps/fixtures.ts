// The parents and mixins that the tests of single steps share. A type alias around a step has to take the chain key
// as a type parameter: with a known key, the step would answer at once, before it has the other arguments.
import { Chainable } from "constructor-chain";
import type { OwnPart } from "../../types/mixin/own-part.ts";

export type Class<Instance = object> = new (...args: any[]) => Instance;

export declare class Entity {
  static table: string;
  static find(): string;
  id: number;
  constructor(...args: any[]);
}
export const Parent = Chainable(Entity).next({ limit: 10 });
export type Parent = typeof Parent;

export const Paged = <Base extends Class>(base: Base) =>
  class extends base {
    static size = 50;
    page = 1;
  };
export type PagedClass = ReturnType<typeof Paged<Parent>>;
export type PagedPart = OwnPart<PagedClass, Parent, "next">;

import { refuse } from "./refuse.ts";

/** What `Chainable` and each link leave on the class that they make. */
export interface Note {
  /** The keys that hold a chain method on this class. */
  readonly keys: readonly PropertyKey[];
  /** The keys of the statics that this link added. */
  readonly added: readonly PropertyKey[];
}

/** A registered symbol, so that the ESM and CJS builds read each other's chains. */
export const NOTE: unique symbol = /* @__PURE__ */ Symbol.for("constructor-chain");

/** A class as the runtime sees it. Each public function joins the exact types on by an overload. */
export interface Class {
  new (): object;
  readonly prototype?: object;
  readonly [NOTE]?: Note;
}

/** A class that `Chainable` made, or one that descends from it. */
export interface Chain extends Class {
  readonly [NOTE]: Note;
}

export function assertChain(value: unknown, caller: string): asserts value is Chain {
  if (typeof value !== "function" || !(NOTE in value)) {
    refuse(`${caller} needs a Chainable class`, value);
  }
}

/** A class written with `class` syntax inherits a note, but has none of its own. */
export function ownNote(owner: Class): Note | undefined {
  return Object.getOwnPropertyDescriptor(owner, NOTE)?.value as Note | undefined;
}

/** The class and all that it inherits from, nearest first. */
export function upwards(start: Class | null): Class[] {
  const ancestors: Class[] = [];
  for (; start; start = Object.getPrototypeOf(start) as Class | null) ancestors.push(start);
  return ancestors;
}

/**
 * Sets one property by its descriptor. Assignment would flatten a getter, throw on `name` and over
 * an inherited getter, and treat `__proto__` as a change of prototype.
 */
export function define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  // A frozen source must not make a frozen static.
  if ("value" in descriptor) descriptor.writable = true;
  descriptor.configurable = true;
  Object.defineProperty(target, key, descriptor);
}

/** An empty subclass that carries a note, and takes `name` and `length` from its parent. */
export function subclass(parent: Class, note: Note): Chain {
  // Every class gets its own `name` and `length`. Deleting them would make `new` several times
  // slower on V8, while accessors in the class body cost nothing.
  return Object.defineProperty(
    class extends parent {
      static override get name(): string {
        return super.name;
      }
      static override set name(value: string) {
        define(this, "name", { value, enumerable: true });
      }
      static override get length(): number {
        return super.length;
      }
      static override set length(value: number) {
        define(this, "length", { value, enumerable: true });
      }
    },
    NOTE,
    { value: note },
  ) as unknown as Chain;
}

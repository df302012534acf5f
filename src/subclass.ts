import { type Class, type Note, ownNote, withNote } from "./note.ts";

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

/** A class's own descriptor, unless that is a link's accessor which passes on `name` or `length`. */
export function ownStatic(owner: Class, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  const passesOn =
    (key === "name" || key === "length") &&
    descriptor?.get?.name === `get ${key}` &&
    !descriptor.enumerable &&
    ownNote(owner);
  return passesOn ? undefined : descriptor;
}

/** The nearest class that really has this static. */
export function holderOf(start: Class, key: PropertyKey): Class {
  while (!ownStatic(start, key)) start = Object.getPrototypeOf(start) as Class;
  return start;
}

/**
 * Redefining or deleting `name` or `length` turns a class into a hash table on V8, and `new` several
 * times slower. V8 turns it back when `for...in` lists an object that inherits from it.
 */
export function restoreFastNew(child: Class): void {
  for (const _ in Object.create(child)) break;
}

/** An empty subclass that carries a note, and takes `name` and `length` from its parent. */
export function subclass(
  parent: Class,
  above: Note | undefined,
  keys: Note["keys"],
  added: Note["added"],
): Class {
  const depth = (above?.depth ?? 0) + 1;
  const note: Note = { keys, added, parent: above, depth };
  // `super` is the quick way up, but each link's accessor calls the next, and the stack has an end.
  const isDeep = depth > 100;
  // V8 names a class after the variable or method call around it, and shows that name in stack
  // frames. As the argument of a plain function it has none, and the nearest declared class's is used.
  return withNote(
    // Every class gets its own `name` and `length`. Deleting them would make `new` several times
    // slower on V8, while accessors in the class body cost nothing.
    class extends parent {
      static override get name(): string {
        return isDeep
          ? (Reflect.get(holderOf(parent, "name"), "name", this) as string)
          : super.name;
      }
      static override set name(value: string) {
        define(this, "name", { value, enumerable: true });
      }
      static override get length(): number {
        return isDeep
          ? (Reflect.get(holderOf(parent, "length"), "length", this) as number)
          : super.length;
      }
      static override set length(value: number) {
        define(this, "length", { value, enumerable: true });
      }
    },
    note,
  );
}

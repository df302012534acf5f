import { refuse } from "./refuse.ts";
import { type Chain, define, NOTE, subclass } from "./subclass.ts";

/** Makes one link: a subclass of `parent` with the given statics, or with those a callback returns. */
export function link(parent: Chain, source: unknown): Chain {
  const statics = isCallback(source) ? source(parent) : source;
  if (!isPlainObject(statics)) {
    refuse("A link needs a plain object, such as staticsOf(aClass)", statics);
  }

  const { keys } = parent[NOTE];
  const added: PropertyKey[] = [];
  const child = subclass(parent, { keys, added });
  for (const key of Reflect.ownKeys(statics)) {
    const descriptor = Object.getOwnPropertyDescriptor(statics, key);
    // As in a spread. It leaves out a module's `Symbol.toStringTag` and `__esModule`.
    if (!descriptor?.enumerable) continue;
    if (key === "prototype" || keys.includes(key)) {
      throw new TypeError(`"${String(key)}" is reserved. Use another key.`);
    }
    added.push(key);
    define(child, key, descriptor);
  }
  if (added.includes("name") || added.includes("length")) restoreFastNew(child);
  return child;
}

/** A class is a function too, but its `prototype` is read-only. */
function isCallback(value: unknown): value is (parent: Chain) => unknown {
  return (
    typeof value === "function" &&
    Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false
  );
}

/** Counts prototypes, because `Object.prototype` is a different object in each realm. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Redefining `name` or `length` turns a class into a hash table on V8, and `new` several times
 * slower. V8 turns it back when `for...in` lists an object that inherits from it.
 */
function restoreFastNew(child: Chain): void {
  for (const _ in Object.create(child)) break;
}

import { type Class, ownInfo } from "./link-info.ts";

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

/** Whether `owner` has this property as its own, and enumerable. */
export function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key);
}

/** A class's own descriptor, unless that is a link's accessor which passes on `name` or `length`. */
export function ownStatic(owner: Class, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor: TypedPropertyDescriptor<unknown> | undefined = Object.getOwnPropertyDescriptor(
    owner,
    key,
  );
  const info = (key === "name" || key === "length") && ownInfo(owner);
  if (!info || !descriptor?.get) return descriptor;
  // Compilers rename getters, so a name is the sign only on a link that an older copy of the library made.
  const passesOn =
    info.getters?.includes(descriptor.get) ??
    (descriptor.get.name === `get ${key}` && !descriptor.enumerable);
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
 *
 * Rollup takes `Object.create(child)` for pure, and would drop the loop.
 */
export function restoreFastNew(child: Class): void {
  for (const _ in Object.setPrototypeOf({}, child)) break;
}

import { isClass, isDerivedObject, isPlainObject } from "./kinds.ts";
import { mixinLink } from "./mixin.ts";
import { type Class, hasChain, nearestInfo } from "./link-info.ts";
import { define, restoreFastNew } from "./properties.ts";
import { refuse } from "./refuse.ts";
import { subclass } from "./subclass.ts";

/**
 * Makes one link: a subclass of `parent` with the given statics, or with those a callback returns.
 * A callback that returns a subclass has made the link itself.
 */
export function link(parent: Class, source: unknown): Class {
  // Compiled to ES5, a class may look like any other function. One that has a chain is still known.
  const isCallback = typeof source === "function" && !isClass(source) && !hasChain(source);
  const statics = isCallback ? (source as (parent: Class) => unknown)(parent) : source;
  if (isCallback && typeof statics === "function") return mixinLink(parent, statics as Class);
  if (!isPlainObject(statics)) {
    const need = isCallback ? "A callback must return" : "A link needs";
    refuse(`${need} a plain object`, statics, remedyFor(statics, isCallback));
  }

  const above = nearestInfo(parent);
  // Stryker disable next-line OptionalChaining,ArrayDeclaration: every parent has a link above it
  const keys = above?.keys ?? [];
  const added: PropertyKey[] = [];
  const child = subclass(parent, above, keys, added);
  for (const key of Reflect.ownKeys(statics)) {
    const descriptor = Object.getOwnPropertyDescriptor(statics, key);
    // As in a spread. It leaves out a module's `Symbol.toStringTag` and `__esModule`.
    if (!descriptor?.enumerable) continue;
    if (key === "prototype" || keys.includes(key)) {
      const fault = key === "prototype" ? "cannot be replaced" : "is the chain key";
      throw new TypeError(`"${String(key)}" ${fault}. Give the static another key.`);
    }
    // A proxy's descriptor may hold another value than the one that it gives a spread.
    if ("value" in descriptor) descriptor.value = statics[key];
    added.push(key);
    define(child, key, descriptor);
  }
  if (added.includes("name") || added.includes("length")) restoreFastNew(child);
  return child;
}

function remedyFor(statics: unknown, isCallback: boolean): string {
  if (isCallback && statics === undefined) return "Add `return`, or write () => ({ ... })";
  if (statics instanceof Promise) return "Await the statics first";
  if (hasChain(statics)) return "Pass staticsOf(aClass)";
  if (statics && typeof statics === "object" && isDerivedObject(statics))
    return "Spread both into one";
  return "Write the statics as { key: value }";
}

import { type Class, type LinkInfo, ownInfo } from "./link-info.ts";
import { ownStatic, upwards } from "./properties.ts";

/**
 * Each key that a link added, in chain order, with the enumerable descriptor that `chain` has for it
 * now. A class body or an assignment can override a link's static, but cannot add one.
 */
export function currentStatics(chain: Class): [PropertyKey, PropertyDescriptor][] {
  const ancestors = upwards(chain).reverse();
  const latest = new Map<PropertyKey, PropertyDescriptor>();
  for (const ancestor of ancestors) {
    for (const key of Reflect.ownKeys(ancestor)) {
      const descriptor = ownStatic(ancestor, key);
      if (descriptor) latest.set(key, descriptor);
    }
  }
  return addedKeys(ancestors)
    .filter((key) => latest.has(key))
    .map((key) => [key, { ...latest.get(key), enumerable: true }]);
}

/** In the order that links first added them. */
function addedKeys(ancestors: Class[]): PropertyKey[] {
  const infos = new Set<LinkInfo>();
  for (const ancestor of ancestors) {
    // Stryker disable next-line ArrayDeclaration: a stray item has no keys to add
    const unvisited: LinkInfo[] = [];
    for (let info = ownInfo(ancestor); info && !infos.has(info); info = info.parent)
      unvisited.unshift(info);
    for (const info of unvisited) infos.add(info);
  }
  // No spreads: compiled to ES5 in loose mode, they take only arrays.
  return Array.from(new Set(Array.from(infos).flatMap((info) => info.added)));
}

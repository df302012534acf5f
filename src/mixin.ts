import type { Class } from "./link-info.ts";
import { refuse } from "./refuse.ts";
import { holderOf, isEnumerable, ownStatic, restoreFastNew, upwards } from "./properties.ts";

/**
 * Takes the class that a mixin made as the child of `parent`. Every class gets a `name` and a
 * `length` unasked, which would hide those that the chain's type has.
 */
export function mixinLink(parent: Class, made: Class): Class {
  const ancestors = upwards(made);
  const depth = ancestors.indexOf(parent);
  if (depth < 0)
    refuse("A mixin must return a subclass of its parent", made, "Write class extends parent");

  // Only a `length` that a link set is enumerable. Any other counts a constructor's parameters.
  const linkSetLength = isEnumerable(holderOf(parent, "length"), "length");
  for (const mixin of ancestors.slice(0, depth)) {
    dropDefault(mixin, "name", "");
    if (linkSetLength) dropDefault(mixin, "length", 0);
  }
  return made;
}

function dropDefault(mixin: Class, key: string, empty: unknown): void {
  if (ownStatic(mixin, key)?.value !== empty || isEnumerable(mixin, key)) return;
  // Unlike `delete`, this leaves a frozen class as it is.
  Reflect.deleteProperty(mixin, key);
  restoreFastNew(mixin);
}

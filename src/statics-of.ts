import type { AnyChain, StaticsOf } from "../types/chain/statics-of.ts";
import { assertChain, type Class, type Note, ownNote } from "./note.ts";
import { define, ownStatic, upwards } from "./subclass.ts";

/**
 * What the links of a chain added, as one plain object: the latest values, in chain order, without
 * the base's own statics or the chain method.
 *
 * @example
 * ```ts
 * const Long = Chainable(String).next({ minLength: 8 } as const);
 * const Short = Chainable(String).next({ maxLength: 20 } as const);
 * staticsOf(Short); // { maxLength: 20 }
 * const Both = Long.next(staticsOf(Short));
 * ```
 */
export function staticsOf<Source extends AnyChain<Source>>(chain: Source): StaticsOf<Source>;
export function staticsOf(chain: unknown): unknown {
  assertChain(chain, "staticsOf");
  const ancestors = upwards(chain).reverse();
  const latest = new Map<PropertyKey, PropertyDescriptor>();
  for (const ancestor of ancestors) {
    // A class body or an assignment can override a link's static, but cannot add one.
    for (const key of Reflect.ownKeys(ancestor)) {
      const descriptor = ownStatic(ancestor, key);
      if (descriptor) latest.set(key, descriptor);
    }
  }

  const statics = {};
  for (const key of addedKeys(ancestors)) {
    const descriptor = latest.get(key);
    if (descriptor) define(statics, key, portable(descriptor, chain));
  }
  return statics;
}

/** In the order that links first added them. */
function addedKeys(ancestors: Class[]): Set<PropertyKey> {
  const notes = new Set<Note>();
  for (const ancestor of ancestors) {
    const unseen: Note[] = [];
    for (let note = ownNote(ancestor); note && !notes.has(note); note = note.parent)
      unseen.unshift(note);
    for (const note of unseen) notes.add(note);
  }
  return new Set([...notes].flatMap((note) => note.added));
}

/** An accessor needs a class as `this`: the one that it is copied to, and until then its own chain. */
function portable(descriptor: PropertyDescriptor, chain: Class): PropertyDescriptor {
  for (const half of ["get", "set"] as const) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- applied to its `this` below
    const accessor = descriptor[half] as ((...value: unknown[]) => unknown) | undefined;
    if (!accessor) continue;
    descriptor[half] = function (this: unknown, ...value: unknown[]): unknown {
      return accessor.apply(typeof this === "function" ? this : chain, value);
    };
  }
  return { ...descriptor, enumerable: true };
}

import { type Class, type Note, ownNote } from "./note.ts";
import { ownStatic, upwards } from "./subclass.ts";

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
  return [...addedKeys(ancestors)]
    .filter((key) => latest.has(key))
    .map((key) => [key, { ...latest.get(key), enumerable: true }]);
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

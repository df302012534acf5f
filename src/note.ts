import { refuse } from "./refuse.ts";

/** What `Chainable` and each link record about the class that they make. */
export interface Note {
  /** The keys that hold a chain method on this class. */
  readonly keys: readonly PropertyKey[];
  /** The keys of the statics that this link added. */
  readonly added: readonly PropertyKey[];
  /** The note above. A class that had a chain's statics copied onto it holds only the last one. */
  readonly parent?: Note | undefined;
  /** How many notes there are, from this one up. An older copy of the library does not count. */
  readonly depth?: number;
}

/** A class as the runtime sees it. Each public function joins the exact types on by an overload. */
export interface Class {
  new (): object;
  readonly prototype?: object;
}

/** A registered symbol, so that the ESM and CJS builds read each other's chains. */
const NOTE = /* @__PURE__ */ Symbol.for("constructor-chain");

/**
 * Code that copies statics redefines the note, so it has to be configurable. Copying onto a link
 * then overwrites that link's own, which this keeps safe.
 */
const originals = /* @__PURE__ */ new WeakMap<Class, Note>();

export function withNote(owner: Class, note: Note): Class {
  originals.set(owner, note);
  return Object.defineProperty(owner, NOTE, { value: note, configurable: true });
}

/** A class written with `class` syntax has no note of its own. */
export function ownNote(owner: Class): Note | undefined {
  return (
    originals.get(owner) ??
    (Object.getOwnPropertyDescriptor(owner, NOTE)?.value as Note | undefined)
  );
}

/** The note of the nearest link, if the class has a chain. */
export function nearestNote(start: Class | null): Note | undefined {
  for (; start; start = Object.getPrototypeOf(start) as Class | null) {
    const note = ownNote(start);
    if (note) return note;
  }
  return undefined;
}

export function assertChain(
  value: unknown,
  caller: string,
  remedy?: string,
): asserts value is Class {
  const isFunction = typeof value === "function";
  if (isFunction && NOTE in value) return;
  remedy ??= isFunction ? "Wrap it in Chainable first" : "Pass the class itself";
  refuse(`${caller} needs a Chainable class`, value, remedy);
}

import { refuse } from "./refuse.ts";

/**
 * What is stored on each class that `Chainable` or a link makes. Other installed copies of the
 * library read these fields: do not rename them.
 */
export interface LinkInfo {
  /** The keys that hold a chain method on this class. */
  readonly keys: readonly PropertyKey[];
  /** The keys of the statics that this link added. */
  readonly added: readonly PropertyKey[];
  /** The link above. A class that had a chain's statics copied onto it can reach it only this way. */
  readonly parent?: LinkInfo | undefined;
  /** How many links there are, from this one up. An older copy of the library leaves it out. */
  readonly depth?: number;
  /** The getters by which this link passes on `name` and `length`. An older copy leaves them out too. */
  readonly getters?: readonly unknown[];
}

/** A class as the runtime sees it. The exact types stand only in the overloads of the exported functions. */
export interface Class {
  new (): object;
  readonly prototype?: object;
}

/** A registered symbol, so that the ESM and CJS builds read each other's chains. */
const INFO = /* @__PURE__ */ Symbol.for("constructor-chain");

/**
 * Code that copies statics redefines the property, so it has to be configurable. Copying onto a link
 * then overwrites that link's own info, which this keeps safe.
 */
const originals = /* @__PURE__ */ new WeakMap<Class, LinkInfo>();

export function withInfo(owner: Class, info: LinkInfo): Class {
  originals.set(owner, info);
  return Object.defineProperty(owner, INFO, { value: info, configurable: true });
}

/** A class written with `class` syntax has no info of its own. */
export function ownInfo(owner: Class): LinkInfo | undefined {
  return (
    originals.get(owner) ??
    (Object.getOwnPropertyDescriptor(owner, INFO)?.value as LinkInfo | undefined)
  );
}

/** The info of the nearest link, if the class has a chain. */
export function nearestInfo(start: Class | null): LinkInfo | undefined {
  for (; start; start = Object.getPrototypeOf(start) as Class | null) {
    const info = ownInfo(start);
    if (info) return info;
  }
  return undefined;
}

export function hasChain(value: unknown): value is Class {
  return typeof value === "function" && INFO in value;
}

export function assertChain(
  value: unknown,
  caller: string,
  remedy?: string,
): asserts value is Class {
  if (hasChain(value)) return;
  remedy ??= typeof value === "function" ? "Wrap it in Chainable first" : "Pass the class itself";
  refuse(`${caller} needs a Chainable class`, value, remedy);
}

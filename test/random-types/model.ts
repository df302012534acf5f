// What a class should look like to the compiler, by rules as simple as those in the manual.

export interface Static {
  /** As source text. */
  type: string;
  /** `undefined` where a documented limit leaves it open. */
  readonly: boolean | undefined;
}

export interface Model {
  base: BaseKind;
  key: string;
  plain: boolean;
  statics: Record<string, Static>;
  /** The keys that links added, and whether the latest link made each readonly. */
  added: Record<string, boolean>;
  /** The statics of the nearest class above the links. */
  inherited: Record<string, Static>;
  contract: string[];
  /** The keys that a contract with `inherit: false` still wants. */
  unset: string[];
  /** The keys that only an abstract class may lack. */
  abstractKeys: string[];
  /** Whether a class above has the abstract member behind that, and whether a later class lifted it. */
  reminder?: "inherited" | "lifted";
  /** Whether a contract has `checkClasses: true`. */
  checksClasses?: boolean;
  fields: Record<string, string>;
  /** The type parameter is known to have survived. */
  generic: boolean;
  abstract: boolean;
  /** Written with `class`, which no contract can stop from being constructed. */
  declared: boolean;
  /** Only links stand between the base and this class, so its type can be written by hand. */
  linksOnly: boolean;
}

export interface BaseKind {
  /** Declares `Base`. Every kind has the static `level`, or none at all. */
  source: string;
  args: string;
  fields: Record<string, string>;
  level?: Static;
  /** An expression on `made`, a new instance, whose type is `string` thanks to a type parameter. */
  generic?: { parameters: string; args: string; read: string };
  abstract?: boolean;
  /** A rebuild would lose something, so a narrowed static keeps the base's modifiers too. */
  fragile?: boolean;
  /** Several generic overloads, which a union of two classes does not keep. */
  overloaded?: boolean;
  /** Nothing but a construct signature. */
  bare?: boolean;
}

const level = { type: "number", readonly: false };
const id = { id: "number" };

export const baseKinds: BaseKind[] = [
  { source: "export class Base {}", args: "", fields: {} },
  {
    source: "export class Base { static level = 0; constructor(public id: number) {} }",
    args: "1",
    fields: id,
    level,
  },
  {
    source: "export class Base { static readonly level = 1; id = 0; constructor(..._: any[]) {} }",
    args: "",
    fields: id,
    level: { type: "1", readonly: true },
  },
  {
    source: "export abstract class Base { static level = 0; id = 0; }",
    args: "",
    fields: id,
    level,
    abstract: true,
  },
  {
    source: "export class Base { static level = 0; protected static salt = 1; id = 0; }",
    args: "",
    fields: id,
    level,
    fragile: true,
  },
  {
    source: "export class Base<V = unknown> { static level = 0; constructor(public value: V) {} }",
    args: '"text" as string',
    fields: {},
    level,
    generic: { parameters: "V = unknown", args: "V", read: "made.value" },
    fragile: true,
  },
  {
    source: "export declare const Base: new (id: number) => { id: number };",
    args: "1",
    fields: id,
    bare: true,
    fragile: true,
  },
  { source: "export const Base = Date;", args: "2020, 1", fields: {}, fragile: true },
  {
    source: "export const Base = Map;",
    args: "",
    fields: { size: "number" },
    fragile: true,
    overloaded: true,
  },
];

/** What a contract can ask for. A link that sets one of these keys always gives it a fitting value. */
export const demands: Record<string, { type: string; values: string[]; optional?: boolean }> = {
  table: { type: "string", values: ['"users"', '"posts"'] },
  mode: { type: '"on" | "off"', values: ['"on"', '"off"'] },
  limit: { type: "number", values: ["5", "50"], optional: true },
};

export function shapeOf(keys: string[]) {
  const members = keys.map(
    (key) => `${key}${demands[key].optional ? "?" : ""}: ${demands[key].type}`,
  );
  return keys.length > 0 ? `{ ${members.join("; ")} }` : "unknown";
}

export function widen(type: string) {
  if (type.startsWith('"')) return "string";
  if (/^\d/.test(type)) return "number";
  return type === "true" || type === "false" ? "boolean" : type;
}

export function rootOf(base: BaseKind, key: string, plain: boolean): Model {
  const statics: Model["statics"] = base.level ? { level: base.level } : {};
  return {
    base,
    key,
    plain,
    statics,
    added: {},
    inherited: statics,
    contract: [],
    unset: [],
    abstractKeys: [],
    fields: base.fields,
    generic: Boolean(base.generic),
    abstract: Boolean(base.abstract),
    declared: false,
    linksOnly: true,
  };
}

/** The latest link wins. */
export function linked(parent: Model, link: Record<string, Static>): Model {
  const child = {
    ...parent,
    statics: { ...parent.statics },
    added: { ...parent.added },
    unset: parent.unset.filter((key) => !(key in link)),
    declared: false,
  };
  for (const [key, { type, readonly }] of Object.entries(link)) {
    const old = parent.inherited[key];
    if (old && old.type !== type && old.type !== widen(type)) child.generic = false;
    child.statics[key] = { type, readonly: old && parent.base.fragile ? undefined : readonly };
    child.added[key] = Boolean(readonly);
  }
  return child;
}

/** The option of a contract that is on, if any, apart from `inherit`. */
export type Guard = "abstract" | "checkClasses" | undefined;

/** Under an abstract contract that is still unmet, any other counts as abstract too. */
export function bound(parent: Model, key: string, guard?: Guard): Model {
  const contract = [...new Set([...parent.contract, key])];
  const abstractKeys =
    guard === "abstract" || !meets(parent, parent.abstractKeys) ? contract : parent.abstractKeys;
  const checksClasses = parent.checksClasses || guard === "checkClasses";
  return { ...linked(parent, {}), contract, abstractKeys, checksClasses };
}

/** The value stays, and its type gains the contract's and `undefined`. */
export function boundAfresh(parent: Model, key: string, guard: Guard): Model {
  const child = { ...bound(parent, key, guard), linksOnly: false };
  if (demands[key].optional) return child;
  if (key in child.statics)
    child.statics[key] = { type: `${demands[key].type} | undefined`, readonly: undefined };
  return { ...child, unset: [...child.unset, key] };
}

/** A class's statics are not among those that links added. */
export function subclassed(
  parent: Model,
  own: Record<string, Static>,
  fields: Record<string, string>,
): Model {
  const statics = { ...parent.statics, ...own };
  return {
    ...parent,
    statics,
    // The chain has the optional static, for its classes to be checked against.
    inherited:
      parent.checksClasses && parent.contract.includes("limit")
        ? { limit: level, ...statics }
        : statics,
    unset: parent.unset.filter((key) => !(key in own)),
    fields: { ...parent.fields, ...fields },
    abstract: false,
    declared: true,
    linksOnly: false,
  };
}

function meets({ statics, unset }: Model, keys: string[]) {
  return keys.every((key) => demands[key].optional || (key in statics && !unset.includes(key)));
}

/** The statics that a class which extends this one has to declare. */
export function keysToDeclare(model: Model) {
  return model.checksClasses ? model.contract.filter((key) => !meets(model, [key])) : [];
}

/** The statics whose type the model knows. One that a class has to declare also holds the probe. */
export function typedKeys(model: Model) {
  return Object.keys(model.statics).filter((key) => !keysToDeclare(model).includes(key));
}

export function isFinished(model: Model) {
  return model.declared || meets(model, model.contract);
}

/** A documented limit: once a class has lifted the abstract member, no contract brings it back. */
export function needsAbstractSubclass(model: Model) {
  if (model.reminder === "lifted") return false;
  return model.declared ? model.reminder === "inherited" : !meets(model, model.abstractKeys);
}

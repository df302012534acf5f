/** A form of mixin. None sets a static that `Entity` has, or that a link narrows. */
export interface MixinForm {
  /** The mixin, as an expression. `$` stands for more members of its class, `#` for their type. */
  source: string;
  /** Types that must be the same in both twins. `Mixed` is the class, and `made` an instance. */
  probes?: string[];
  /** Only a subclass of its class can be constructed. */
  abstract?: true;
}

export const framework = `
export type Class<Instance = object> = new (...args: any[]) => Instance;
export type Whole<Source extends Class> = Class<InstanceType<Source>> & Omit<Source, "prototype">;
export class Entity {
  static table = "";
  static route = "";
  static defaults: object = {};
  static hooks: string[] = [];
  static find(): object { return {}; }
  constructor(..._: any[]) {}
  toJSON(): object { return {}; }
}
export class User extends Entity {
  static override defaults = { role: "reader" };
  static override find() { return { email: "" }; }
  static roles = ["reader"];
  override toJSON() { return { email: "" }; }
}
export interface Stamp extends Entity { at: number }
export interface Exact { toJSON(): { at: number }; at: number }
export const version = Symbol("version");
export const Counted = <Base extends Class>(base: Base) => class extends base { static count = 0; seen = 0; };
export const Root = Chainable(Entity);`;

const body = "{ static clock = 'utc'; at = 0; $ }";
const own = ["typeof Mixed.clock", "typeof made.at"];

const constrained = (constraint: string, members = body): MixinForm => ({
  source: `<Base extends ${constraint}>(base: Base) => class extends base ${members}`,
  probes: own,
});
const annotated = (result: string, constraint = "Class<Entity>"): MixinForm => ({
  source: `<Base extends ${constraint}>(base: Base): ${result} => base as never`,
  probes: ["typeof made.at"],
});
const returning = (result: string, constraint = "Class"): MixinForm => ({
  source: `<Base extends ${constraint}>(base: Base) => ${result}`,
});
const slugged = ".next(contract<{ slugFrom: string }>())";

export const forms: Record<string, MixinForm> = {
  "any class": constrained("Class"),
  "the framework's instances": constrained("Class<Entity>"),
  "the framework's class": constrained("typeof Entity"),
  "a copy of the framework's class": constrained("Whole<typeof Entity>"),
  "any chain": constrained("Chainable<Class>"),
  "the root of the chain": constrained("typeof Root"),
  "an optional static": constrained("Class & { table?: string }"),
  "an abstract class": {
    source: `<Base extends abstract new (...args: any[]) => Entity>(base: Base) => {
      abstract class Made extends base ${body} return Made; }`,
    abstract: true,
    probes: own,
  },
  "an overriding method": constrained(
    "Class<Entity>",
    "{ static clock = 'utc'; at = 0; override toJSON() { return { at: 0 }; } $ }",
  ),
  "a symbol static": {
    ...constrained("Class", "{ static [version] = 1; $ }"),
    probes: ["(typeof Mixed)[typeof version]"],
  },

  "annotated, the parent first": annotated("Base & Class<Stamp> & #"),
  "annotated, the parent last": annotated("Class<Exact> & # & Base"),
  "annotated, with statics": annotated("Base & Class<Stamp> & { clock: string } & #"),
  "annotated with the framework's class": annotated(
    "Base & typeof Entity & Class<Stamp> & #",
    "typeof Entity",
  ),
  "annotated with a constructor": annotated("Base & (new (at: number) => Stamp) & #"),
  "annotated as its parent": { ...annotated("Base & #"), probes: [] },

  nested: { ...returning(`class extends Counted(base) ${body}`), probes: ["typeof Mixed.count"] },
  "nested, on the framework's class": returning(
    `Counted(class extends base ${body})`,
    "typeof Entity",
  ),
  generic: {
    source: `(<Value>(value: Value) => <Base extends Class>(base: Base) =>
      class extends base { static value = value; $ })([1])`,
    probes: ["typeof Mixed.value"],
  },

  "returning a link": returning(`Chainable(class extends base ${body}).next({ soft: true })`),
  "returning a contract": returning(`Chainable(class extends base ${body})${slugged}`),
  "returning a contract on the framework's class": returning(
    `Chainable(class extends base ${body})${slugged}`,
    "typeof Entity",
  ),
  "extending a link": returning(`class extends Chainable(base).next({ soft: true }) ${body}`),
};

/** Those that are also tried without `strictNullChecks`, where a mixin is typed as applied to its constraint. */
export const looseForms = Object.fromEntries(
  [
    "any class",
    "the framework's instances",
    "an optional static",
    "annotated, the parent last",
  ].map((name) => [name, forms[name]]),
);

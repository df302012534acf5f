/** A kind of link, and the hand-written code that says the same. */
export interface LinkKind {
  /** What follows `Chainable(Base)`. `$` stands for the chain key, and `<>` for the type arguments. */
  chain: string;
  /** Whether a shared base class stands below that. The twin has one too. */
  between?: true;
  /** The statics that the twin declares in its body. */
  statics?: string;
  /** The class that the twin extends, if it is not `Base`. */
  parent?: string;
  /** What both twins declare in their bodies. */
  body?: string;
  /** The chain refuses the class, which by hand compiles. */
  refused?: true;
  /** Types that must be the same in both twins. `made` is an instance. */
  probes: string[];
}

export const mixins = `
type Class<Instance = object> = new (...args: any[]) => Instance;
type AbstractClass = abstract new (...args: any[]) => object;
const Stamped = <T extends Class>(parent: T) => class extends parent { static clock = "utc"; at = 0; };
const Tagged = <T extends Class & { tags: string[] }>(parent: T) => class extends parent { static clock = "utc"; at = 0; };
const Deep = <T extends Class>(parent: T) => class extends parent { static clock = "utc"; static options = { depth: 9 }; at = 0; };
function Abstract<T extends AbstractClass>(parent: T) { abstract class Made extends parent { static clock = "utc"; at = 0; } return Made; }
declare function Annotated<T extends Class>(parent: T): T & Class<{ at: number }> & { clock: string };
declare function Flagged<T extends Class>(parent: T): T & Class<{ flag: boolean }>;`;

const stamped = ["typeof Child.clock", "typeof made.at", "typeof Child.level"];
const mixin = (name: string) => ({
  chain: `.$(${name})`,
  parent: `${name}(Base)`,
  probes: stamped,
});

/** A member that is written the same way in a link and in a class body. */
const member = (text: string, ...probes: string[]) => ({
  chain: `.$({ ${text} })`,
  statics: `static ${text}`,
  probes,
});

const table = { statics: 'static table = "t";', probes: ["typeof Child.table"] };

export const links: Record<string, LinkKind> = {
  "no link": { chain: "", probes: ["typeof Child.level"] },
  "a new static": {
    chain: ".$({ extra: 1 })",
    statics: "static extra = 1;",
    probes: ["typeof Child.extra", "typeof Child.level"],
  },
  "an override": {
    chain: ".$({ level: 2 })",
    statics: "static level = 2;",
    probes: ["typeof Child.level"],
  },
  "an override as const": {
    chain: ".$({ level: 2 } as const)",
    statics: "static readonly level = 2;",
    probes: ["typeof Child.level"],
  },
  "an overriding object": {
    chain: ".$({ options: { depth: 2, wide: true } })",
    statics: "static options = { depth: 2, wide: true };",
    probes: ["typeof Child.options.depth", "typeof Child.options.wide"],
  },
  "a method": member("read() { return this.level; }", "ReturnType<typeof Child.read>"),
  "an overriding method": member(
    "describe() { return this.tags.join(); }",
    "ReturnType<typeof Child.describe>",
  ),
  "a getter": member("get count() { return this.tags.length; }", "typeof Child.count"),
  "an overriding getter": member(
    "get level(): number { return this.tags.length; }",
    "typeof Child.level",
  ),
  "a callback": {
    chain: '.$((parent) => ({ tags: [...parent.tags, "b"] }))',
    statics: 'static tags = [...Base.tags, "b"];',
    probes: ["(typeof Child.tags)[0]"],
  },
  "a callback as const": {
    chain: '.$((parent) => ({ tags: [...parent.tags, "b"] }) as const)',
    statics: 'static readonly tags = [...Base.tags, "b"];',
    probes: ["(typeof Child.tags)[0]"],
  },

  "a contract that a link meets": {
    ...table,
    chain: '.$(contract<{ table: string }>()).$({ table: "t" })',
  },
  "a contract that the class meets": {
    chain: ".$(contract<{ table: string }>())",
    body: table.statics,
    probes: table.probes,
  },
  "a contract that a mixin meets": {
    ...mixin("Stamped"),
    chain: ".$(contract<{ clock: string }>()).$(Stamped)",
  },
  "a contract that a link meets after a mixin": {
    ...table,
    chain: '.$(contract<{ table: string }>()).$(Flagged).$({ table: "t" })',
    parent: "Flagged(Base)",
  },
  "a contract that the default does not meet": {
    chain: ".$(contract<{ level: number }>({ inherit: false })).$({ level: 2 })",
    statics: "static level = 2;",
    probes: ["typeof Child.level"],
  },
  "such a contract that the class meets": {
    chain: ".$(contract<{ level: number }>({ inherit: false }))",
    body: "static level = 2;",
    probes: ["typeof Child.level"],
  },
  "such a contract that a mixin meets": {
    ...mixin("Deep"),
    chain: ".$(contract<{ options: object }>({ inherit: false })).$(Deep)",
  },
  "an abstract contract": {
    ...table,
    chain: '.$(contract<{ table: string }>({ abstract: true })).$({ table: "t" })',
  },
  "an abstract contract that a mixin meets": {
    ...mixin("Abstract"),
    chain: ".$(contract<{ clock: string }>({ abstract: true })).$(Abstract)",
  },
  "an abstract contract that the default does not meet": {
    chain: ".$(contract<{ level: number }>({ abstract: true, inherit: false })).$({ level: 2 })",
    statics: "static level = 2;",
    probes: ["typeof Child.level"],
  },
  "an abstract contract that the class forgets": {
    chain: ".$(contract<{ table: string }>({ abstract: true }))",
    refused: true,
    probes: ["typeof Child.level"],
  },
  "a checked class": {
    chain: ".$(contract<{ table: string; limit?: number }>({ checkClasses: true }))",
    body: table.statics,
    probes: [...table.probes, "typeof Child.level"],
  },
  "a checked class that the default does not meet": {
    chain: ".$(contract<{ level: number }>({ checkClasses: true, inherit: false }))",
    body: "static level = 2;",
    probes: ["typeof Child.level"],
  },
  "a checked class below a mixin": {
    ...mixin("Stamped"),
    chain: ".$(contract<{ table: string }>({ checkClasses: true })).$(Stamped)",
    body: table.statics,
  },
  "a checked class that forgets": {
    chain: ".$(contract<{ table: string }>({ checkClasses: true }))",
    refused: true,
    probes: ["typeof Child.level"],
  },
  "a checked class that keeps the default": {
    chain: ".$(contract<{ level: number }>({ checkClasses: true, inherit: false }))",
    refused: true,
    probes: ["typeof Child.tags"],
  },
  "a shared base class": {
    chain: ".$(contract<{ table: string; level: number }>({ checkClasses: true, inherit: false }))",
    between: true,
    body: `${table.statics} static level = 2;`,
    probes: [...table.probes, "typeof Child.level", "typeof made.shared"],
  },
  "a shared base class, and one that forgets": {
    chain: ".$(contract<{ table: string }>({ checkClasses: true }))",
    between: true,
    refused: true,
    probes: ["typeof Child.level"],
  },

  "a generic mixin": mixin("Stamped"),
  "a mixin that needs a static": mixin("Tagged"),
  "a mixin that needs every static": mixin(
    `(<T extends Class & Omit<typeof Base, "prototype">>(parent: T) =>
      class extends parent { static clock = "utc"; at = 0; })`,
  ),
  "an abstract mixin": mixin("Abstract"),
  "an annotated mixin": mixin("Annotated"),
  "an overriding mixin": { ...mixin("Deep"), probes: [...stamped, "typeof Child.options.depth"] },
  "a mixin called in a callback": { ...mixin("Stamped"), chain: ".$((parent) => Stamped(parent))" },
  "an inline mixin": {
    chain: '.$((parent) => class extends parent<> { static clock = "utc"; at = 0; })',
    parent: '(class extends Base<> { static clock = "utc"; at = 0; })',
    probes: stamped,
  },
  "links around a mixin": {
    ...mixin("Stamped"),
    chain: ".$({ extra: 1 }).$(Stamped).$({ level: 2 })",
    statics: "static extra = 1; static level = 2;",
    probes: [...stamped, "typeof Child.extra"],
  },
};

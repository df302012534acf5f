/** A kind of base. Each has the statics `level`, `tags`, `options` and `describe`. */
export interface BaseKind {
  /** Declares `Base`. It may name `Child`, the class under test. */
  source: string;
  /** What follows the base in `extends`. */
  typeArguments?: string;
  /** What `Child` has to declare. */
  body?: string;
  /** The arguments of `new Child`. */
  args?: string;
  /** Types that must be the same in both twins. `made` is an instance. */
  probes?: string[];
}

const others = `static tags: string[] = []; static options = { depth: 1 };
  static describe(): string { return ""; }`;
const statics = `static level = 0; ${others}`;
const members = "level: number; tags: string[]; options: { depth: number }; describe(): string;";

const withLevel = (level: string) => ({ source: `class Base { ${level} ${others} id = 0; }` });
const typedBy = (signatures: string) =>
  `interface BaseClass { ${signatures} ${members} } declare const Base: BaseClass;`;
const factory = (extra: string) =>
  `interface BaseClass<Self> { new (): { id: number }; owner: Self; make(): Self; ${extra} ${members} }
  declare function factory<Self>(): BaseClass<Self>;
  const Base = factory<Child>();`;
const generic = { typeArguments: "<string>", args: '"text"', probes: ["typeof made.value"] };

export const bases: Record<string, BaseKind> = {
  "a class": { source: `class Base { ${statics} constructor(public id: number) {} }`, args: "1" },
  "a class that takes any arguments": {
    source: `class Base { ${statics} id = 0; constructor(..._: any[]) {} }`,
  },
  "an abstract class": {
    source: `abstract class Base { ${statics} id = 0; abstract run(): void; }`,
    body: "run() {}",
  },
  "a protected constructor": {
    source: `class Base { ${statics} protected constructor(public id: number) {} }`,
    body: "constructor() { super(1); }",
  },
  "an overloaded constructor": {
    source: `class Base { ${statics} id = 0;
      constructor(text: string); constructor(x: number, y?: number); constructor(..._: unknown[]) {} }`,
    args: '"text"',
    probes: ["ConstructorParameters<typeof Child>"],
  },
  "a subclass of a built-in": {
    source: `class Base extends Error { ${statics} id = 0; }`,
    probes: ["typeof made.message"],
  },
  "a mixin's result": {
    source: `class Top { ${statics} }
      const Base = (<T extends Class>(top: T) => class extends top { id = 0; })(Top);`,
  },

  "a generic class": {
    ...generic,
    source: `class Base<Value> { ${statics} id = 0; constructor(public value: Value) {} }`,
  },
  "a generic class with a default": {
    ...generic,
    source: `class Base<Value extends {} = any> { ${statics} id = 0; constructor(public value: Value) {} }`,
  },
  "a generic abstract class": {
    ...generic,
    source: `abstract class Base<Value> { ${statics} id = 0; constructor(public value: Value) {} }`,
  },
  "a generic class that takes any arguments": {
    source: `class Base<_Brand> { ${statics} id = 0; constructor(..._: any[]) {} }`,
    typeArguments: "<string>",
  },
  "a type parameter in the arguments alone": {
    source: `class Base<Props> { ${statics} id = 0; constructor(_props?: Partial<Props>) {} }`,
    typeArguments: "<{ x: number }>",
    args: "{ x: 1 }",
    probes: ["ConstructorParameters<typeof Child>"],
  },
  "a type parameter that nothing uses": {
    source: `class Base<_Brand> { ${statics} id = 0; }`,
    typeArguments: "<string>",
  },
  "a type parameter that is the subclass": {
    source: `class Base<Self> { ${statics} id = 0; declare next: Self; }`,
    typeArguments: "<Child>",
    probes: ["typeof made.next.id"],
  },
  "a generic interface": {
    ...generic,
    source: typedBy("new <Value>(value: Value): { id: number; value: Value };"),
  },

  "an interface": { source: typedBy("new (id: number): { id: number };"), args: "1" },
  "an interface with a prototype": {
    source: typedBy("new (): { id: number }; prototype: { id: number };"),
  },
  "an interface whose instances are any": { source: typedBy("new (id: number): any;"), args: "1" },
  "the same with a prototype": { source: typedBy("new (): any; prototype: any;") },
  "an interface that takes and makes any": { source: typedBy("new (...args: any[]): any;") },
  "a callable interface": { source: typedBy("new (): { id: number }; (): string;") },
  "an overloaded interface": {
    source: typedBy("new (text: string): { id: number }; new (x: number, y: 1): { id: number };"),
    args: '"text"',
  },
  "a factory that is told its subclass": {
    source: factory(""),
    probes: ["typeof Child.owner.id"],
  },
  "such a factory with a prototype typed any": {
    source: factory("prototype: any;"),
    probes: ["typeof Child.owner.id"],
  },
  "a method that returns its subclass": {
    source: `class Base { ${statics} id = 0; static child() { return Child; } }`,
    probes: ['ReturnType<typeof Child.child>["tags"][0]'],
  },
  "a static that is its subclass": {
    source: `class Base { ${statics} id = 0; declare static child: typeof Child; }`,
    probes: ['(typeof Child.child)["tags"][0]'],
  },

  "an index signature": {
    source: `class Base { static [key: \`on\${string}\`]: () => void; ${statics} id = 0; }`,
  },
  "a string index signature": {
    source: `class Base { static [key: string]: unknown; ${statics} id = 0; }`,
  },
  "a static typed any": withLevel("static level: any;"),
  "a generic class with a static typed any": {
    ...generic,
    source: `class Base<Value> { static level: any; ${others} id = 0; constructor(public value: Value) {} }`,
  },
  "an optional static": withLevel("static level?: number;"),
  "a static getter": withLevel("static get level(): number { return 0; }"),
  "a private static": withLevel("static level = 0; private static secret = 1;"),
  "a protected static": {
    ...withLevel("static level = 0; protected static salt = 1;"),
    body: "static peek() { return this.salt; }",
    probes: ["ReturnType<typeof Child.peek>"],
  },
};

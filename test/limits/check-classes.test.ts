// Each case of the two limits that list what `checkClasses` gets wrong.
import { describe, expect, it } from "vitest";
import { createBatch } from "../support/batch.ts";
import { imports } from "../support/consumer.ts";

const strict = createBatch();
const exactOptional = createBatch({ exactOptionalPropertyTypes: true });
const implicitOverride = createBatch({ noImplicitOverride: true });

const prelude = `${imports} import type { Contract } from "constructor-chain";
  type Class = new (...args: any[]) => object;
  class Row { static tag = ""; static schema: any; static meta: Record<string, any>; static flags = { a: true }; constructor(..._: any[]) {} }
  const on = { checkClasses: true } as const;
  const Model = Chainable(Row).next(contract<{ table: string }>(on));
  const Own = Chainable(Row).next(contract<{ tag: string }>({ ...on, inherit: false }));
  declare const env: Record<string, string | undefined>;
  declare function structuredClone<Value>(value: Value): Value;`;
const needs = (shape: string) => `Chainable(Row).next(contract<${shape}>(on))`;

/** Adds a program to a batch, and gives a function for the codes of its errors. */
function codesOf(program: string, batch = strict) {
  const errors = batch(prelude + program);
  return () => errors().map(({ code }) => code);
}

describe("docs: What `checkClasses` lets through", () => {
  const belowShared = (member: string) => `class Shared extends deferStatics(Model) { ${member} }
    class Forgot extends requireStatics(Shared) {}`;
  const passing = {
    "a static with no value": "class A extends Model { static table: string; }",
    "an optional static": "class A extends Model { static table?: string; }",
    "a lone setter": "class A extends Model { static set table(_: string) {} }",
    "a class below a `declare static`":
      "abstract class Middle extends Model { declare static table: string; } class A extends Middle {}",
    "a class below a shared static with no value": belowShared("static table: string;"),
    "a class below a shared `declare static`": belowShared("declare static table: string;"),
    "a class below a shared lone setter": belowShared("static set table(_: string) {}"),
    "a value that may be undefined": "class A extends Model { static table = env.TABLE; }",
    "a copy of the default": "class A extends Own { static tag = Row.tag; }",
    "a mixin that only needs the default":
      "class A extends Own.next(<Base extends Class & { tag: string }>(base: Base) => class extends base {}) {}",
    "the unfinished chain, for its base":
      "Own satisfies typeof Row; Own satisfies { tag: string };",
    "a class that skips requireStatics":
      "class Shared extends deferStatics(Model) {} class A extends Shared {}",
    "a constant that is annotated as the shared base class": `class Shared extends deferStatics(Model) {}
      const Renamed: typeof Shared = requireStatics(Shared); class A extends Renamed {}`,
    "`new` on a shared base class": "class Shared extends deferStatics(Model) {} new Shared();",
    "a contract that is annotated without the option": `const dropped: Contract<{ table: string }> = contract<{ table: string }>(on);
      class A extends Chainable(Row).next(dropped) {}`,
    "a mixin that is applied by hand":
      'class A extends (<Base extends Class>(base: Base) => class extends base { static table = 1; })(Model.next({ table: "" })) {}',
    "a class under a generic Shape": `const family = <Shape extends object>() => class extends Chainable(Date).next(contract<Shape>(on)) {};
      new (family<{ table: string }>())();`,
    "a default typed any": `class A extends ${needs("{ schema: object }")} { static schema = 1; }`,
    "a default that holds any": `class A extends ${needs("{ meta: Record<string, string> }")} { static meta = { a: 1 }; }`,
    "a construct signature": `class A extends ${needs("{ new (text: string): Date }")} { constructor(_: number) { super(); } }
      new (new A(1).constructor)("text").getTime();`,
    "a wider type for a static of every function": `class A extends ${needs("{ name: string | symbol }")} { static name = 1; }`,
    "a union": `class A extends ${needs("{ a: 1 } | { b: 2 }")} {}`,
  };
  type Case = keyof typeof passing;

  it.each(Object.entries(passing).map(([name, program]) => [name, codesOf(program)]))(
    "%s",
    (_, codes) => expect(codes()).toEqual([]),
  );

  const satisfying = (name: Case, shape = "{ table: string }") =>
    `${passing[name]} A satisfies ${shape};`;
  const afresh = (name: Case) => passing[name].replace("(on)", "({ ...on, inherit: false })");
  it.each([
    [
      "satisfies catches a dropped option",
      [1360],
      codesOf(satisfying("a contract that is annotated without the option")),
    ],
    [
      "satisfies catches an undefined value",
      [1360],
      codesOf(satisfying("a value that may be undefined")),
    ],
    ["satisfies catches a union", [1360], codesOf(satisfying("a union", "{ a: 1 } | { b: 2 }"))],
    [
      "satisfies misses a `declare static`",
      [],
      codesOf(satisfying("a class below a `declare static`")),
    ],
    [
      "exactOptionalPropertyTypes catches an undefined value",
      [2417],
      codesOf(passing["a value that may be undefined"], exactOptional),
    ],
    ["inherit: false catches a default typed any", [2417], codesOf(afresh("a default typed any"))],
    [
      "inherit: false catches a default that holds any",
      [2417],
      codesOf(afresh("a default that holds any")),
    ],
    [
      "inherit: false catches a wider `name`",
      [2417],
      codesOf(afresh("a wider type for a static of every function")),
    ],
    [
      "an optional shared static leaves the check on",
      [2417],
      codesOf(belowShared("static table?: string;")),
    ],
    [
      "a contract of optional statics is checked",
      [2417],
      codesOf(`class A extends ${needs("{ size?: number }")} { static size = ""; }`),
    ],
  ])("%s", (_, expected, codes) => expect(codes()).toEqual(expected));

  it.each(
    Object.entries(passing)
      .filter(([name]) => name !== "a value that may be undefined")
      .map(([name, program]) => [name, codesOf(program, exactOptional)]),
  )("%s, under exactOptionalPropertyTypes too", (_, codes) => expect(codes()).toEqual([]));
});

describe("docs: What `checkClasses` refuses", () => {
  const flagged = `const Flagged = Chainable(Row).next(contract<{ flags: { a: boolean } }>({ ...on, inherit: false }));
    class A extends Flagged`;
  const refused = {
    "a literal that widens": {
      program: `class A extends ${needs("{ method: 'GET' | 'PUT' }")} { static method = "GET"; }`,
      change: ["static method", "$&: 'GET' | 'PUT'"],
    },
    "a literal in a list": {
      program: `class A extends ${needs("{ all: 'GET'[] }")} { static readonly all = ["GET"]; }`,
      change: ['["GET"]', "$& satisfies 'GET'[]"],
    },
    "a literal in an object": {
      program: `class A extends ${needs("{ id: { type: 'int' } }")} { static readonly id = { type: "int" }; }`,
      change: ["readonly id", "id: { type: 'int' }"],
    },
    "a literal below a readonly one": {
      program: `class A extends ${needs("{ on: boolean }")} { static readonly on = true; } class B extends A { static readonly on = false; }`,
      change: ["readonly on", "on: boolean"],
    },
    "Object.assign of the default": {
      program: `${flagged} { static flags = Object.assign({}, Flagged.flags); }`,
      change: ["Flagged.flags", "Row.flags"],
    },
    "structuredClone of the default": {
      program: `${flagged} { static flags = structuredClone(Flagged.flags); }`,
      change: ["Flagged.flags", "{ ...$& }"],
    },
    "the default through super": {
      program: `${flagged} { static flags = super.flags; }`,
      change: ["super.flags", "{ ...$& }"],
    },
    "a mixin's method, if its constraint has the base's instances": {
      program: `class Node { static getType() { return ""; } id = 0; }
        const Typed = <Base extends new (...args: any[]) => Node>(base: Base) => class extends base { static getType() { return "a"; } };
        class A extends Chainable(Node).next(contract<{ getType(): string }>({ ...on, inherit: false })).next(Typed) {}`,
      change: ["=> Node", "=> object"],
    },
    "an assignment in a static block": {
      program: `class A extends Model { static { this.table = ""; } }`,
      change: ["static {", "declare static table: string; $&"],
    },
    "a literal below a link's default": {
      program: `class A extends ${needs("{ on: boolean }")}.next({ on: true }) { static on = false; }`,
      change: ["true", "$& as boolean"],
    },
    "a function below a link's default": {
      program: `class A extends ${needs("{ on(): boolean }")}.next({ on: () => false }) { static on = () => true; }`,
      change: ["() => false", "(): boolean => false"],
    },
    "a static typed unknown": {
      program: `class A extends ${needs("{ a: unknown }")} { static a = 1 as unknown; }`,
      change: ["as unknown", ""],
    },
    "a static typed by a type parameter": {
      program: `const f = <T>(a: T) => class extends ${needs("{ a: T }")} { static a = a; };`,
      change: [" { static a = a; }", ".next({ a }) {}"],
    },
    "a mixin that is constrained by the unfinished chain": {
      program:
        "const f = <Base extends Class & typeof Model>(base: Base) => class extends base {};",
      change: ["typeof Model", "typeof Row"],
    },
    "an inline mixin on a generic base": {
      program: `const f = <Base extends Class>(base: Base) => Chainable(base).next(contract<{ a: 1 }>(on)).next((parent) => class extends parent {});`,
      change: [/(\.next\(contract.*on\)\))(.*);/, "$2$1;"],
    },
    "a mixin by hand that supplies the static": {
      program: `class A extends (<Base extends Class>(base: Base) => class extends base { static table = ''; })(Model) {}`,
      change: [/extends (.*)\(Model\)/, "extends Model.next$1"],
    },
    "a link after deferStatics": {
      program: "class A extends deferStatics(Model).next({ size: 1 }) {}",
      change: [").next({ size: 1 })", ".next({ size: 1 }))"],
    },
    "a class body under another, abstract contract": {
      code: 2515,
      program:
        "class A extends Model.next(contract<{}>({ abstract: true })) { static table = ''; }",
      change: ["{ abstract: true }", "on"],
    },
    "a Shape that names the chain's own instances": {
      code: 7022,
      program: `const A = ${needs("{ make(): InstanceType<typeof A> }")};`,
      change: ["InstanceType<typeof A>", "Row"],
    },
    "a static that may be undefined, under exactOptionalPropertyTypes": {
      batch: exactOptional,
      program: `class A extends ${needs("{ note: string | undefined }")} { static note: string | undefined = ""; }`,
      change: ["string | undefined =", "string ="],
    },
  };

  describe.each(Object.entries(refused))(
    "%s",
    (_, { code = 2417, batch, program, change: [from, to] }) => {
      const [before, after] = [program, program.replace(from, to)].map((text) =>
        codesOf(text, batch),
      );
      it(`gets TS${code}`, () => expect(before()[0]).toBe(code));
      it("compiles with the way round", () => expect(after()).toEqual([]));
    },
  );

  const optional = implicitOverride(
    `${prelude} class User extends ${needs("{ a: number; b?: number }")} { static a = 1; static b = 1; }`,
  );
  it("noImplicitOverride asks for `override` on an optional static alone", () => {
    expect(optional()).toMatchObject([{ code: 4114, at: "b" }]);
  });
});

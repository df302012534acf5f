import { Chainable, contract } from "constructor-chain";
import ts from "typescript";
import { expect, it } from "vitest";
import { examples } from "./limit-examples.ts";
import { repeat } from "./support/chains.ts";
import { runCompiled } from "./support/compiled.ts";
import { createEditor, imports } from "./support/consumer.ts";
import { anchorOf, isPinnedElsewhere, limits, read, resultLine } from "./support/docs.ts";
import { expectStatedResults } from "./support/examples.ts";

const editor = createEditor();
const strictest = createEditor({ exactOptionalPropertyTypes: true });
const overriding = createEditor({ noImplicitOverride: true });
const loose = createEditor({ strictNullChecks: false });
const Root = Chainable(class {});
const checked = `${imports} import type { Contract } from "constructor-chain";
  type Class = new (...args: any[]) => object;
  class Row { static tag = ""; static schema: any; static meta: Record<string, any>; static flags = { a: true }; constructor(..._: any[]) {} }
  const on = { checkClasses: true } as const;
  const Model = Chainable(Row).next(contract<{ table: string }>(on));`;

// A limit that the compiler reports is pinned by the `@ts-expect-error` in its example, and some others
// by a stated result. These are the rest.
const pins = {
  "What `checkClasses` lets through"() {
    const source = `${checked} declare const env: Record<string, string | undefined>;
      const dropped: Contract<{ table: string }> = contract<{ table: string }>(on);
      const Own = Chainable(Row).next(contract<{ tag: string }>({ ...on, inherit: false }));
      abstract class Middle extends Model { declare static table: string; }
      class Below extends Middle {}
      class Between extends deferStatics(Model) {}
      class Skipped extends Between {}
      const Renamed: typeof Between = requireStatics(Between);
      class Unseen extends Renamed {}
      new Between();
      class Annotated extends Chainable(Row).next(dropped) {}
      class Unsure extends Model { static table = env.TABLE; }
      class Loose extends Chainable(Row).next(contract<{ schema: object }>(on)) { static schema = 1; }
      class Copy extends Own { static tag = Row.tag; }
      Own satisfies typeof Row;
      class Unset extends Model { static table: string; }
      class Optional extends Model { static table?: string; }
      class Setter extends Model { static set table(_: string) {} }
      class Needing extends Own.next(<Base extends Class & { tag: string }>(base: Base) => class extends base {}) {}
      class ByHand extends (<Base extends Class>(base: Base) => class extends base { static table = 1; })(Model.next({ table: "" })) {}
      const family = <Shape extends object>() => class extends Chainable(Date).next(contract<Shape>(on)) {};
      new (family<{ table: string }>())();
      class Meta extends Chainable(Row).next(contract<{ meta: Record<string, string> }>(on)) { static meta = { a: 1 }; }
      class Made extends Chainable(Row).next(contract<{ new (text: string): Date }>(on)) { constructor(_: number) { super(); } }
      new (new Made(1).constructor)("text").getTime();
      class Wide extends Chainable(Row).next(contract<{ name: string | symbol }>(on)) { static name = 1; }
      Own satisfies { tag: string };
      class Either extends Chainable(Row).next(contract<{ a: 1 } | { b: 2 }>(on)) {}`;
    expect(editor.errors(source)).toEqual([]);
    const caught = editor.errors(`${source} Below satisfies { table: string };
      Annotated satisfies { table: string }; Unsure satisfies { table: string }; Either satisfies { a: 1 } | { b: 2 };`);
    expect(caught.map(({ message }) => /typeof (\w+)/.exec(message)[1])).toEqual([
      "Annotated",
      "Unsure",
      "Either",
    ]);
    expect(strictest.errors(source).map(({ at }) => at)).toEqual(["Unsure"]);
    const afresh = source.replace(
      /(?<=(object|string>|symbol) }>)\(on\)(?!\) {})/g,
      "({ ...on, inherit: false })",
    );
    expect(editor.errors(afresh).map(({ at }) => at)).toEqual(["Loose", "Meta", "Wide"]);

    const optional = `${checked} class Sized extends Chainable(Row).next(contract<{ size?: number }>(on)) { static size = ""; }`;
    expect([editor, loose].map(({ errors }) => errors(optional).length)).toEqual([1, 0]);

    const below = (member: string) =>
      editor.errors(`${checked} class Shared extends deferStatics(Model) { ${member} }
        class Forgot extends requireStatics(Shared) {}`).length;
    const members = [
      "static table: string;",
      "declare static table: string;",
      "static set table(_: string) {}",
      "static table?: string;",
    ];
    expect(members.map(below)).toEqual([0, 0, 0, 1]);
  },
  "Completions and renames"() {
    const offered = (options: string) => {
      const position = editor.cursor(`${checked}
        class User extends Chainable(Row, ${options}).next(contract<{ table: string }>(on)) { static | }`);
      return editor.service
        .getCompletionsAtPosition(editor.file, position, {})
        .entries.map(({ name }) => name);
    };
    expect(offered("{}")).not.toContain("tag");
    expect(offered("{ plainInstances: true }")).toContain("tag");

    const source = `${checked.replace("{ table", "{ |table")} class User extends Model { static table = ""; }`;
    const renamed = editor.service.findRenameLocations(
      editor.file,
      editor.cursor(source),
      false,
      false,
      {},
    );
    expect(renamed).toHaveLength(1);
  },
  "What `checkClasses` refuses"() {
    const needs = (shape: string) => `Chainable(Row).next(contract<${shape}>(on))`;
    const supplies =
      "(<Base extends Class>(base: Base) => class extends base { static table = ''; })";
    const inline = ".next((parent) => class extends parent {})";
    const flagged = `declare function structuredClone<Value>(value: Value): Value;
      const Flagged = Chainable(Row).next(contract<{ flags: { a: boolean } }>({ ...on, inherit: false }));
      class A extends Flagged`;
    for (const [code, program, from, to] of [
      [
        2417,
        `class A extends ${needs("{ method: 'GET' | 'PUT' }")} { static method = "GET"; }`,
        "static method",
        "$&: 'GET' | 'PUT'",
      ],
      [
        2417,
        `class A extends ${needs("{ all: 'GET'[] }")} { static readonly all = ["GET"]; }`,
        '["GET"]',
        "$& satisfies 'GET'[]",
      ],
      [
        2417,
        `class A extends ${needs("{ id: { type: 'int' } }")} { static readonly id = { type: "int" }; }`,
        "readonly id",
        "id: { type: 'int' }",
      ],
      [
        2417,
        `class A extends ${needs("{ on: boolean }")} { static readonly on = true; } class B extends A { static readonly on = false; }`,
        "readonly on",
        "on: boolean",
      ],
      [
        2417,
        `${flagged} { static flags = Object.assign({}, Flagged.flags); }`,
        "Flagged.flags",
        "Row.flags",
      ],
      [
        2417,
        `${flagged} { static flags = structuredClone(Flagged.flags); }`,
        "Flagged.flags",
        "{ ...$& }",
      ],
      [2417, `${flagged} { static flags = super.flags; }`, "super.flags", "{ ...$& }"],
      [
        2417,
        `class Node { static getType() { return ""; } id = 0; }
        const Typed = <Base extends new (...args: any[]) => Node>(base: Base) => class extends base { static getType() { return "a"; } };
        class A extends Chainable(Node).next(contract<{ getType(): string }>({ ...on, inherit: false })).next(Typed) {}`,
        "=> Node",
        "=> object",
      ],
      [
        2417,
        `class A extends Model { static { this.table = ""; } }`,
        "static {",
        "declare static table: string; $&",
      ],
      [
        2417,
        `class A extends ${needs("{ on: boolean }")}.next({ on: true }) { static on = false; }`,
        "true",
        "$& as boolean",
      ],
      [
        2417,
        `class A extends ${needs("{ on(): boolean }")}.next({ on: () => false }) { static on = () => true; }`,
        "() => false",
        "(): boolean => false",
      ],
      [
        2417,
        `class A extends ${needs("{ a: unknown }")} { static a = 1 as unknown; }`,
        "as unknown",
        "",
      ],
      [
        2417,
        `const f = <T>(a: T) => class extends ${needs("{ a: T }")} { static a = a; };`,
        " { static a = a; }",
        ".next({ a }) {}",
      ],
      [
        2417,
        "const f = <Base extends Class & typeof Model>(base: Base) => class extends base {};",
        "typeof Model",
        "typeof Row",
      ],
      [
        2417,
        `const f = <Base extends Class>(base: Base) => Chainable(base).next(contract<{ a: 1 }>(on))${inline};`,
        /(\.next\(contract.*on\)\))(.*);/,
        "$2$1;",
      ],
      [
        2417,
        `class A extends ${supplies}(Model) {}`,
        /extends (.*)\(Model\)/,
        "extends Model.next$1",
      ],
      [
        2417,
        "class A extends deferStatics(Model).next({ size: 1 }) {}",
        ").next({ size: 1 })",
        ".next({ size: 1 }))",
      ],
      [
        2515,
        "class A extends Model.next(contract<{}>({ abstract: true })) { static table = ''; }",
        "{ abstract: true }",
        "on",
      ],
      [
        7022,
        `const A = ${needs("{ make(): InstanceType<typeof A> }")};`,
        "InstanceType<typeof A>",
        "Row",
      ],
    ] as const) {
      expect(editor.errors(checked + program)[0]?.code, program).toBe(code);
      expect(editor.errors(checked + program.replace(from, to)), program).toEqual([]);
    }
    const noted = (type: string) =>
      strictest.errors(
        `${checked} class A extends ${needs("{ note: string | undefined }")} { static note: ${type} = ""; }`,
      ).length;
    expect(["string | undefined", "string"].map(noted)).toEqual([1, 0]);
    const user = `${checked} class User extends ${needs("{ a: number; b?: number }")} { static a = 1; static b = 1; }`;
    expect(overriding.errors(user)).toMatchObject([{ code: 4114, at: "b" }]);
  },
  "`super` in a link"() {
    const Child = Root.next({ a: 1 }).next({
      read() {
        return super.a;
      },
    });
    expect(Child.read()).toBeUndefined();
  },
  "A constant list over a mutable one"() {
    const source = `class Command { static hooks: string[] = [] }
        Chainable(Command).next({ hooks: ["init"] } as const).hooks satisfies ["init"];`;
    expect(editor.errors(imports + source)).toEqual([]);
  },
  "A getter beside a spread"() {
    const source =
      "Root.next({ ...{ size: 1 }, get read() { return this.size; } }).next({ size: 4 }).read";
    const read = (target) => runCompiled(source, { target }, { Root });
    expect([read(ts.ScriptTarget.ES2017), read(ts.ScriptTarget.ES2018)]).toEqual([undefined, 4]);
  },
  "A nameless mixin compiled below ES2022"() {
    const source = `const Sized = (base) => class extends base { static size = 1; };
        const Mixed = Root.next({ name: "Post" }).next(Sized);
        class Declared extends Mixed {}
        [Mixed.next({}).name, Mixed.next({ name: "Named" }).name, Declared.name];`;
    const names = (target) => runCompiled(source, { target }, { Root });
    expect(names(ts.ScriptTarget.ES2021)).toEqual(["_a", "Named", "Declared"]);
    expect(names(ts.ScriptTarget.ES2022)).toEqual(["Post", "Named", "Declared"]);
  },
  "A static retyped below a declared class"() {
    const codes = (suffix: string) =>
      editor
        .errors(
          `${imports}
          class Widget { protected static finalize() {} }
          class Card extends Chainable(Widget).next({ tag: "a" }${suffix}) {}
          class Wide extends Card.next({ tag: "b" } as const) { protected static override finalize() {} }
          const widget: typeof Widget = Card.next({ tag: "b" } as const);`,
        )
        .map(({ code }) => code);
    expect([codes(" as const"), codes("")]).toEqual([[4113, 2741], []]);
  },
  "A mixin's optional static"() {
    const source = `${imports}
        const Optional = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { static size?: number = 50; };
        new (Chainable(Date).next(contract<{ size: number }>()).next(Optional))();`;
    expect(editor.errors(source).map(({ code }) => code)).toEqual([2511]);
  },
  "A link has its parent's name"() {
    class User extends Root {}
    expect([User.next({}).name, User.next({ name: "Archived" }).name]).toEqual([
      "User",
      "Archived",
    ]);
  },
  "A subclass compiled to ES5"() {
    function Old() {
      return Root.call(this);
    }
    function Mended(...args) {
      return Reflect.construct(Root, args, this.constructor);
    }
    Object.setPrototypeOf(Mended.prototype, Root.prototype);
    expect(() => new Old()).toThrow(TypeError);
    expect(new Mended()).toBeInstanceOf(Root);
  },
  "Static `#private` fields"() {
    class Registry {
      static #count = 0;
      static count() {
        return this.#count;
      }
    }
    expect(() => Chainable(Registry).count()).toThrow(TypeError);
  },
  "A shared mutable value"() {
    const Parent = Root.next({ hooks: ["init"] });
    Parent.next({}).hooks.push("auth");
    expect(Parent.hooks).toEqual(["init", "auth"]);
  },
  "A retyped static seen by an earlier method"() {
    const Sized = Root.next({
      size: 1,
      double() {
        return this.size * 2;
      },
    });
    expect(Sized.next({ size: "large" }).double()).toBeNaN();
  },
  "Keys that may be absent"() {
    expect(Root.next({ a: 1 }).next({ a: undefined }).a).toBeUndefined();
    const source = `declare const some: { a?: number };
        Chainable(Date).next({ a: 1 }).next(some).a satisfies number;`;
    expect(editor.errors(imports + source)).toEqual([]);
    const emitted = editor.declarations(`${imports}
        export const Computed = Chainable(Date).next({ a: 1 }).next({ [String(1)]: "" }).next({ b: 1 });`);
    expect(editor.errors(emitted).map(({ code }) => code)).toEqual([2411]);
  },
  "A name below a class"() {
    class Puk extends Root.next({ name: "Pin" } as const) {}
    expect(Puk.name).toBe("Puk");
    const source = `class Puk extends Chainable(Date).next({ name: "Pin" } as const) {}
        Puk.name satisfies "Pin";`;
    expect(editor.errors(imports + source)).toEqual([]);
  },
  "Calling a chain without `new`"() {
    expect(editor.errors(`${imports} Chainable(String)(1);`)).toEqual([]);
    expect(() => Chainable(String)(1)).toThrow(TypeError);
  },
  "Members that a contract declares"() {
    const anyGetters = (text: string, number: string) =>
      editor
        .declarations(
          `${imports}
        class Box<Value> { static size = 0; declare value: Value }
        const Model = Chainable(Box).next(contract<{ table?: string; label?(): string }>());
        export const declared = Model.next({ a: "", get table()${text} { return this.a; } }).table;
        export const afterMethod = Model.next({ m() { return this.size; }, get b()${number} { return this.size; } }).b;
        export const overriding = Chainable(Box).next({ a: 1, get size()${number} { return this.a; } }).size;`,
        )
        .match(/\w+(?=: any;)/g);
    expect(anyGetters("", "")).toEqual(["declared", "afterMethod", "overriding"]);
    expect(anyGetters(": string", ": number")).toBeNull();

    // The first error with no return type, and with one.
    const codes = (link: string) =>
      ["", ": unknown"].map(
        (returns) =>
          editor.errors(`${imports}
          class Post extends Chainable(Date).next(contract<{ label(): unknown }>())
            .next(${link.replace("label()", `$&${returns}`)}) {}`)[0]?.code,
      );
    expect(codes("{ m() { return this.now(); }, label() { return this.m(); } }")).toEqual([
      2339,
      undefined,
    ]);
    expect(codes("(_) => ({ a: 1, label() { return this.a; } })")).toEqual([2339, undefined]);
    expect(codes("{ label() { return String(this.misspelt); } } as const")).toEqual([
      undefined,
      2339,
    ]);
    expect(codes("{ label() { return Post; } }")).toEqual([2506, undefined]);
  },
  "A choice between two chains on a generic base"() {
    const source = `${imports} declare const flag: boolean;
        class Box<Value> { declare value: Value }
        const Model = Chainable(Box, { plainInstances: true }).next(contract<{ table: string }>());
        new (flag ? Model.next({ table: "t", a: 1 }) : Model.next({ b: 1 }))();`;
    expect(editor.errors(source)).toEqual([]);
  },
  "What a contract does not check"() {
    expect(new (Root.next(contract<{ table: string }>()))().constructor.table).toBeUndefined();
  },
  "Methods that return an instance or `this`"() {
    const size = (depth: number, returns: string) =>
      editor.declarations(`${imports} export class Point {}
          export const Made = Chainable(Point)${repeat(depth, (i) => `.next({ m${i}()${returns} { return new this(); } })`)};`)
        .length;
    expect(size(6, "") / size(3, "")).toBeGreaterThan(4);
    expect(size(6, ": Point") / size(3, ": Point")).toBeLessThan(2);
  },
  "A link that names its class, before a mixin"() {
    const recheck = (links: string) => {
      const source = `${imports} export class Row {}
          export const Counted = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { count = 0; };
          export class Tree extends Chainable(Row)${links} {}`;
      expect(editor.errors(source)).toEqual([]);
      return editor.errors(editor.declarations(source)).map(({ code }) => code);
    };
    expect(recheck(".next({ parent: () => Tree }).next(Counted)")).toContain(2506);
    expect(recheck(".next(Counted).next({ parent: () => Tree })")).toEqual([]);
  },
  "An exported class expression with a protected member"() {
    const declared = imports + examples["An exported class expression with a protected member"];
    const inline = `${declared}
 export const Inline = Order.next((parent) => class extends parent {});`;
    expect(editor.declarationErrorCodes(declared)).toEqual([]);
    expect(editor.declarationErrorCodes(inline)).toEqual([4094]);

    const onProtected = (mixin: string) =>
      editor.declarationErrorCodes(`${imports} export class Vault { protected salt = 1; }
        export const Mixed = Chainable(Vault).next(${mixin} => class extends parent {});`);
    expect(onProtected("(parent)")).toEqual([4094]);
    expect(onProtected("<Base extends new (...args: any[]) => object>(parent: Base)")).toEqual([]);

    const generic = (instance: string) =>
      editor.declarationErrorCodes(`${declared}
        export const Mixin = <Base extends new (...args: any[]) => ${instance}>(base: Base) => class extends base {};`);
    expect(generic("Order")).toContain(4094);
    expect(generic('Pick<Order, "getTime">')).toEqual([]);
  },
  "An exported class expression in between"() {
    const errors = (name: string, wrap: string) => {
      editor.install(
        name,
        editor.declarations(`${imports} export class Row { static table = ""; }
        export const Model = Chainable(Row).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));
        export const Between = ${wrap}(class extends deferStatics(Model) {});`),
      );
      return editor.errors(
        `import { Between } from "${name}"; class Forgot extends Between.next({}) {}`,
      );
    };
    expect(errors("bare", "")).toEqual([]);
    expect(errors("required", "requireStatics")).toMatchObject([{ at: "Forgot" }]);
  },
};

it.each(Object.entries(pins))("%s", (_, pin) => pin());

it.each(Object.entries(examples))("has an example of: %s", (_, example) => {
  expect(editor.errors(imports + example)).toEqual([]);
  if (example.match(resultLine)) expectStatedResults(example);
});

it("has a row in the table for each common limit, in order", () => {
  const page = read("docs/limits.md");
  const rows = page.split(/^## /m)[0].match(/(?<=\(#).*?(?=\))/g);
  expect(rows).toEqual(page.match(/(?<=^### ).*/gm).map(anchorOf));
});

it("pins each limit", () => {
  const titles = limits.map(({ title }) => title);
  expect(titles).toEqual(expect.arrayContaining(Object.keys({ ...pins, ...examples })));
  const statesSomething = (text = "") =>
    text.includes("@ts-expect-error") || text.match(resultLine);
  const unpinned = limits.filter(
    ({ title, text }) =>
      !(title in pins) &&
      !isPinnedElsewhere(title) &&
      !statesSomething(text) &&
      !statesSomething(examples[title]),
  );
  expect(unpinned.map(({ title }) => title)).toEqual([]);
});

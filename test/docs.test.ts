import fs from "node:fs";
import path from "node:path";
import * as library from "constructor-chain";
import { Chainable, contract } from "constructor-chain";
import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { mixinRows, repeat } from "./support/chains.ts";
import { createEditor, imports } from "./support/consumer.ts";
import { root } from "./support/project.ts";
import { blocksIn, blockUnder, read, resultLine, withChecks } from "./support/docs.ts";

const editor = createEditor();

const pages = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
];
const docComments = read("dist/index.d.cts").replace(/^ *\* ?/gm, "");

it.each([
  ...pages.map((page) => [page, read(page)]).filter(([, text]) => text.includes("```ts")),
  ["the doc comments", docComments],
])("every TypeScript block in %s compiles", (_, text) => {
  const blocks = blocksIn(text);
  expect(blocks.length).toBeGreaterThan(0);
  const names = 'import type { Contract } from "constructor-chain";\n';
  for (const code of blocks) {
    expect(editor.errors(code.startsWith("import") ? code : imports + names + code), code).toEqual(
      [],
    );
  }
});

it.each(pages.flatMap((page) => blocksIn(read(page))).filter((code) => code.match(resultLine)))(
  "gives the results that example %# states",
  (example) => {
    const { code } = transformSync(withChecks(example.replace(/^import .*/gm, "")), {
      loader: "ts",
    });
    expect.hasAssertions();
    const check = (actual, stated) => expect(actual).toEqual(stated);
    new Function("check", ...Object.keys(library), code)(check, ...Object.values(library));
  },
);

describe("limits", () => {
  const Root = Chainable(class {});

  // A limit that the compiler reports is pinned by the `@ts-expect-error` in its block, and some others
  // by a stated result. These are the rest.
  const pins = {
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
      const read = (target) =>
        new Function(
          "Root",
          `return ${ts.transpile(source, { target }).replace('"use strict";', "").trim()}`,
        )(Root);
      expect([read(ts.ScriptTarget.ES2017), read(ts.ScriptTarget.ES2018)]).toEqual([undefined, 4]);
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
      const emitted = editor.declarations(`${imports}
        class Box<Value> { static size = 0; declare value: Value }
        const Model = Chainable(Box).next(contract<{ table?: string; label?(): string }>());
        export const declared = Model.next({ a: "", get table() { return this.a; } }).table;
        export const afterMethod = Model.next({ m() { return this.size; }, get b() { return this.size; } }).b;
        export const overriding = Chainable(Box).next({ a: 1, get size() { return this.a; } }).size;`);
      expect(emitted.match(/\w+(?=: any;)/g)).toEqual(["declared", "afterMethod", "overriding"]);
      const misspelt = `Chainable(Date).next(contract<{ label(): string }>())
        .next({ label() { return String(this.misspelt); } } as const);`;
      expect(editor.errors(imports + misspelt)).toEqual([]);
      const lazy = (returns: string) => `${imports}
        class Post extends Chainable(Date).next(contract<{ self(): unknown }>()).next({ self: ()${returns} => Post }) {}`;
      expect(editor.errors(lazy(""))[0]?.code).toBe(2506);
      expect(editor.errors(lazy(": unknown"))).toEqual([]);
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
    "An exported class expression below an abstract class"() {
      const declared =
        imports +
        blockUnder("docs/limits.md", "An exported class expression below an abstract class");
      const inline = `${declared} export const Inline = Order.next((parent) => class extends parent {});`;
      expect(editor.declarationErrorCodes(declared)).toEqual([]);
      expect(editor.declarationErrorCodes(inline)).toEqual([4094]);
    },
    "Many mixins in a row"() {
      const codes = (source: string) => editor.errors(imports + source).map(({ code }) => code);
      expect(codes(mixinRows(38))).toEqual([]);
      expect(codes(mixinRows(25).replace(/static s(\d+)/g, "static m$1() {} $&"))).toEqual([]);
      expect(codes(mixinRows(50))).toContain(2589);
      expect(codes(mixinRows(25, 25))).toEqual([]);
    },
    "Hundreds of overrides"() {
      const source = `${imports} const c0 = Chainable(class {});
        ${repeat(420, (i) => `const c${i} = c${i - 1}.next({ ${i % 30 === 1 ? `k${i}: 1, ` : ""}v${i % 2}: ${i} } as const);`)}`;
      expect(editor.errors(source)[0]?.code).toBe(2589);
    },
  };

  it.each(Object.entries(pins))("%s", (_, pin) => pin());

  const [table, ...sections] = read("docs/limits.md").split(/^### /m);
  const title = (section: string) => section.slice(0, section.indexOf("\n"));

  it("each have a row in the table", () => {
    const anchors = sections.map((text) =>
      title(text)
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
    expect(table.match(/(?<=\(#).*?(?=\))/g)).toEqual(anchors);
  });

  it("are each pinned", () => {
    expect(sections.map(title)).toEqual(expect.arrayContaining(Object.keys(pins)));
    // compat/ pins what only an older compiler shows.
    const unpinned = sections.filter(
      (text) =>
        !(title(text) in pins) &&
        !title(text).includes("TypeScript 5.4") &&
        !text.includes("@ts-expect-error") &&
        !text.match(resultLine),
    );
    expect(unpinned.map(title)).toEqual([]);
  });
});

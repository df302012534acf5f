import { Chainable, contract } from "constructor-chain";
import ts from "typescript";
import { expect, it } from "vitest";
import { repeat } from "../support/chains.ts";
import { runCompiled } from "../support/compiled.ts";
import { createEditor, imports } from "../support/consumer.ts";
import {
  anchorOf,
  blockUnder,
  isPinnedElsewhere,
  limits,
  read,
  resultLine,
} from "../support/docs.ts";

const editor = createEditor();
const Root = Chainable(class {});
const checked = `${imports} class Row { static tag = ""; }
  const on = { checkClasses: true } as const;
  const Model = Chainable(Row).next(contract<{ table: string }>(on));`;

const rareExample = (title: string) => imports + blockUnder("docs/rare-corners.md", title);

// A limit that the compiler reports is pinned by the `@ts-expect-error` in its example, and some others
// by a stated result. A limit with many cases has a file of its own beside this one. These are the rest.
const pins = {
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
  "An exported mixin below a contract with a symbol key"() {
    const before = rareExample("An exported mixin below a contract with a symbol key");
    const after = before
      .replace(".next(Stamped)", "")
      .replace(".next(needsMeta)", "$&.next(Stamped)");
    expect([before, after].map(editor.declarationErrorCodes)).toEqual([[], [4118]]);
  },
  "A function that names its class, near a mixin"() {
    const codes = (mixins: string) =>
      editor
        .errors(
          `${checked} type Class = new (...args: any[]) => object;
          const Owned = <Base extends Class>(base: Base) => class extends base { static owner = () => Post; };
          const Stamped = <Base extends Class>(base: Base) => class extends base { at = 0; };
          class Post extends Model${mixins}.next(contract<{ table: string }>({ inherit: false })) { static table = ""; }`,
        )
        .map(({ code }) => code);
    expect(codes(".next(Owned).next(Stamped)")).toContain(2506);
    expect(codes(".next(Stamped).next(Owned)")).toEqual([]);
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
    const declared = rareExample("An exported class expression with a protected member");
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
  "An exported class expression as a shared base class"() {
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

it("has a row in the table for each common limit, in order", () => {
  const page = read("docs/limits.md");
  const rows = page.split(/^## /m)[0].match(/(?<=\(#).*?(?=\))/g);
  expect(rows).toEqual(page.match(/(?<=^### ).*/gm).map(anchorOf));
});

it("pins each limit", () => {
  const titles = limits.map(({ title }) => title);
  expect(titles).toEqual(expect.arrayContaining(Object.keys(pins)));
  const statesSomething = (text: string) =>
    text.includes("@ts-expect-error") || text.match(resultLine);
  const unpinned = limits.filter(
    ({ title, text }) => !(title in pins) && !isPinnedElsewhere(title) && !statesSomething(text),
  );
  expect(unpinned.map(({ title }) => title)).toEqual([]);
});

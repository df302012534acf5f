// What the manual promises to a library whose users see only its declarations and its bundle.
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { blockUnder, withImports } from "./support/docs.ts";

const editor = createEditor();
const recipe = (heading: string, page = "publishing") =>
  imports + blockUnder(`docs/${page}.md`, heading);

const publish = (name: string, source: string, type?: string) =>
  editor.install(name, editor.declarations(source), type);

it("keeps builder methods exact through a declaration file", () => {
  publish("builders", recipe("Builder methods", "recipes"));
  const errors = editor.errors(`import { Model } from "builders";
    class Invoice extends Model.paged(5).next({ cached: true } as const).named("invoices") { total = 0; }
    const Archive = Invoice.named("archive").paged(50);
    const read: ["archive", 50, true, number] = [Archive.table, Archive.size, Archive.cached, new Archive().total];
    // @ts-expect-error
    Archive.table satisfies "invoices";
    // @ts-expect-error
    Archive.next({ table: 1 });
    // @ts-expect-error
    new (Model.paged(5))();`);
  expect(errors).toEqual([]);
});

it("loses later links from a builder method that has no `Self`", () => {
  const source = `${imports}
    export const Model = Chainable(Date).next({ named(table: string) { return this.next({ table }); } });`;
  const errors = editor.errors(`${source} Model.next({ size: 1 }).named("users").size;`);
  expect(errors.map(({ at }) => at)).toEqual(["size"]);
  expect(editor.declarations(source)).toMatch(/named.*\bany\b/);
});

it("takes the instance that a method returns, through a declaration file", () => {
  publish(
    "made",
    `${imports} export class Point {}
    export const Made = Chainable(Point).next({ size: 1, make() { return new this(); } });`,
  );
  const source = 'import { Made } from "made"; Made.make() satisfies InstanceType<typeof Made>;';
  expect(editor.errors(source)).toEqual([]);
});

it("lets an ES module go on with a CommonJS library's chain", () => {
  const source = `${imports} export class Box<Value> { constructor(readonly value: Value) {} }
    export const Model = Chainable(Box).next({ size: 1 } as const).next(contract<{ table: string }>());`;
  publish("required", source, "commonjs");
  const application = `${imports} import { Box, Model } from "required";
    export const Users = Chainable(Model).next({ table: "users", size: 2 } as const);
    export const Direct = Model.next({ table: "users" });
    const read: [2, string] = [staticsOf(Users).size, new Users("text").value];
    const annotated: Chainable<typeof Box, { table: string }> = Direct;
    // @ts-expect-error
    Users.next({ table: 1 });`;
  expect(editor.errors(application)).toEqual([]);
  expect(editor.declarations(application)).toContain("Direct: Chainable<typeof Box, {");

  const files = editor.service.getProgram()?.getSourceFiles() ?? [];
  expect(files.filter(({ text }) => text.includes("type Chainable<"))).toHaveLength(1);
});

it("lets another module export a link on symbol-keyed statics", () => {
  publish("declared", recipe("Symbol-keyed statics"));
  publish(
    "constant",
    `${imports} export const meta = Symbol(); export const Model = Chainable(Date).next({ [meta]: 1 });`,
  );
  const codes = (names: string, from: string) =>
    editor.declarationErrorCodes(
      `import { ${names} } from "${from}"; export const Users = Model.next({ table: "users" });`,
    );
  expect(codes("Model", "declared")).toEqual([]);
  expect(codes("Model", "constant")).toEqual([4023]);
  expect(codes("Model, meta", "constant")).toEqual([]);
});

it("drops an unused chain from a bundle if it is marked as pure", () => {
  function bundle(library: string) {
    fs.writeFileSync(path.join(editor.dir, "library.ts"), `${library} export const used = 1;`);
    const stdin = { contents: 'export { used } from "./library.ts";', resolveDir: editor.dir };
    return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
  }
  const marked = recipe("Letting a bundler drop an unused chain");
  expect(bundle(marked)).not.toContain("Chainable");
  expect(bundle(marked.replace("/* @__PURE__ */", ""))).toContain("Chainable");
});

const oldest = createEditor({ lib: ["lib.es2015.d.ts"] });
it("needs no `lib` above ES2015", () => {
  expect(oldest.errors(recipe("Builder methods", "recipes"))).toEqual([]);
  const ours = path.join(oldest.dir, "node_modules/constructor-chain/dist/index.d.cts");
  expect(oldest.service.getSemanticDiagnostics(ours)).toEqual([]);
});

it("adds no member for a class to be compared with, where a checked chain lacks nothing", () => {
  const members = (options: string) =>
    editor
      .declarations(
        `${imports}
        const Done = Chainable(Date).next(contract<{ a: 1 }>(${options})).next({ a: 1 });
        export const Spelt = Object.assign(Done, { b: 2 });`,
      )
      .match(/NoInfer</g).length;
  expect(members("{ checkClasses: true }")).toBe(members(""));
});

const isolated = createEditor({ isolatedDeclarations: true });
it("annotates a checked chain for isolatedDeclarations, and keeps its check", () => {
  const source = withImports(blockUnder("docs/publishing.md", "Annotating an export"));
  expect(isolated.declarationErrorCodes(source)).toEqual([]);
  editor.install("annotated", isolated.declarations(source));
  const errors = editor.errors(`import { Soft } from "annotated";
    class Post extends Soft { static table = "posts"; }
    class Forgot extends Soft {}`);
  expect(errors.map(({ at }) => at)).toEqual(["Forgot"]);
});

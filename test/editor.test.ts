import ts from "typescript";
import { describe, expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";

const { cursor, exported, file, service } = createEditor();
const prelude = `${imports}
  class Base { static size = 0; }
  interface Mapping { table: string }
  const One = Chainable(Base).next({
    /** The least that is allowed. */
    min: 1,
    max: 2,
  } as const);
`;

const info = (source: string) => service.getQuickInfoAtPosition(file, cursor(prelude + source));
const hover = (source: string) =>
  ts.displayPartsToString(info(source)?.displayParts).replace(/\s+/g, " ");

it.each([
  [
    "One.next({ b: 2 }).next({ c: 3 })",
    'Chainable<typeof Base, { readonly min: 1; readonly max: 2; } & { b: number; } & { c: number; }, "next", unknown, []>',
  ],
  [
    "One.next({ max: 9 } as const)",
    'Chainable<typeof Base, { readonly min: 1; } & { readonly max: 9; }, "next", unknown, [["max", 2]]>',
  ],
  [
    "Chainable(Base, 'andThen').andThen({ a: 1 })",
    'Chainable<typeof Base, { a: number; }, "andThen", unknown, []>',
  ],
  [
    "Chainable(Base).next(contract<Mapping>())",
    'Missing<"table", Chainable<typeof Base, {}, "next", Mapping, []>>',
  ],
  [
    "Chainable(Base).next(contract<Mapping>()).next({ table: 't' })",
    'Chainable<typeof Base, { table: string; }, "next", Mapping, []>',
  ],
  [
    "Chainable(Base).next(contract<{ size: number }>({ inherit: false }))",
    'Missing<"size", Chainable<WithUnset<Chainable<typeof Base, {}, "next", unknown, []>, "size">, {}, "next", { size: number; }, []>>',
  ],
  ["staticsOf(One)", "{ readonly min: 1; readonly max: 2; }"],
])("%s hovers short", (expression, type) => {
  expect(hover(`const |C = ${expression};`)).toBe(`const C: ${type}`);
});

it.each([
  ["below a class", "class Mid extends Model {} const |C = Mid.next({ a: 1 });", 'Missing<"table"'],
  [
    "in what a method makes of `this`",
    "const |C = Model.next({ more() { return this.next({ a: 1 }); } }).more();",
    'Missing<"table", Chainable<typeof Base, {',
  ],
  [
    "after a link",
    "const |C = Model.next({ a: 1 }).next({ b: 1 });",
    'Missing<"table", Chainable<typeof Base, {',
  ],
  [
    "where it is not inherited, in the links of a fold",
    `const |C = Chainable(Base).next(contract<{ size: number }>({ inherit: false })).next({ size: 1 })${".next({ a: 1 })".repeat(33)};`,
    "Chainable<",
  ],
  [
    "in the links of a fold",
    `const |C = Model.next({ table: "t" })${".next({ a: 1 })".repeat(33)};`,
    "Chainable<",
  ],
])("says whether a static is missing %s", (_, source, start) => {
  const model = "const Model = Chainable(Base).next(contract<Mapping>());";
  expect(hover(model + source)).toContain(`const C: ${start}`);
});

it.each([
  ".next({ a: 1 })",
  ".next(<T extends new (...args: any[]) => {}>(parent: T) => class extends parent {})",
])("still names a static that is not inherited after %s", (link) => {
  const strict = "Chainable(Base).next(contract<{ size: number }>({ inherit: false }))";
  expect(hover(`const |C = ${strict}${link};`)).toMatch(/^const C: Missing<"size", /);
});

describe.each([
  ["after more links", "One.next({ b: 1 }).next({ c: 1 })."],
  ["after overrides", "One.next({ max: 3, size: 'big' }).next({ max: 4 })."],
  ["below a class", "class Mid extends One {} Mid.next({ max: 3 })."],
  ["after recombining", "Chainable(Base).next(staticsOf(One))."],
  ["through `this`", "One.next({ read() { return this."],
])("a static of an earlier link, %s,", (_, receiver) => {
  it("is offered, and no bookkeeping is", () => {
    const position = cursor(`${prelude}${receiver}|`);
    const names = service
      .getCompletionsAtPosition(file, position, {})
      ?.entries.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["min", "max", "size", "next"]));
    expect(names?.join()).not.toContain("~");
  });

  it("shows its doc comment", () => {
    const documentation = ts.displayPartsToString(info(`${receiver}|min`)?.documentation);
    expect(documentation).toBe("The least that is allowed.");
  });

  it("leads to its definition", () => {
    const definitions = service.getDefinitionAtPosition(file, cursor(`${prelude}${receiver}|min`));
    expect(definitions?.map(({ textSpan }) => textSpan.start)).toEqual([prelude.indexOf("min: 1")]);
  });
});

it.each([
  ["an instance", "new Order().|"],
  ["its constructor", "new Order().constructor.|"],
  ["a link", "Model.next({ | });"],
  ["`this` in a link", "Model.next({ read() { return this.|"],
])("offers nothing of a contract's options on %s", (_, source) => {
  const position = cursor(`${prelude}
    const Model = One.next(contract<Mapping>({ abstract: true }));
    abstract class Mid extends Model { table = ""; }
    class Order extends Mid.next({ table: "orders" }).next(contract<{}>({ checkClasses: true })) {}
    ${source}`);
  const names = service
    .getCompletionsAtPosition(file, position, {})
    ?.entries.map(({ name }) => name);
  expect(names).toContain("table");
  expect(names?.join()).not.toMatch(/~|abstract/);
});

it("documents the chain method at a call", () => {
  const hover = info("One.|next({});");
  expect(ts.displayPartsToString(hover?.documentation)).toContain("Makes a subclass");
});

it("gives each public name a doc comment, and an example unless it is only for declaration emit", () => {
  const declarations = exported();
  expect(declarations.length).toBeGreaterThan(30);
  for (const declaration of declarations) {
    const comment = ts.getJSDocCommentsAndTags(declaration)[0]?.getText();
    expect(comment, declaration.name.text).toMatch(/@example|declaration\s+(emit|file)/);
  }
});

import { describe, expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { misusePrelude, misuses } from "./support/messages.ts";

const editor = createEditor();
const prelude = `${imports}
  class Base { constructor(readonly id: number) {} }
  class Cursor { static next() { return 1; } static size = 1; }
  interface Mapping { table: string; primaryKey?: string }
  interface Titled { title: string }
  const A = Chainable(Base).next({ a: 1 } as const);
  const Model = A.next(contract<Mapping>());
  const Strict = A.next(contract<Mapping>({ abstract: true }));
  const Checked = A.next(contract<Mapping>({ checkClasses: true }));
  type Class<Instance = object> = new (...args: any[]) => Instance;
  const titled = <Parent extends Class & Titled>(parent: Parent) => class extends parent {};
  const dated = <Parent extends Class<{ date: Date }>>(parent: Parent) => class extends parent {};
  const counted = <Parent extends Class>(parent: Parent) => class extends parent { static table = 1 };
  const fixed = <Parent extends Class>(parent: Parent) => class extends parent { static readonly a = 2 };
  const paged = <Parent extends Class>(parent: Parent) => class extends parent { static next = 2 };
  const declared = <Parent extends Class>(parent: Parent) => class extends parent { declare static title: string };
  const Listed = A.next(contract<{ title: "a" | "b" }>());
  const shout = (parent: Titled) => ({ b: parent.title });
`;

// Each result is then used as its author meant it, to show that the error does not spread.
const laterLines = "C.a; C.b; new C(1).id; C.next((parent) => ({ c: parent.b })).c;";
const method = "read() { return [this.a, this.b]; }";
const reserved = "'next' is the chain key. Give the static another key.";
const broken = "'table' must have the type that the contract gives it.";
const tooWide =
  "'title' is wider on this mixin's class than the contract allows. A static that a mixin only needs in its constraint, or declares, counts as one that it sets. Annotate the mixin's result, or narrow the static's type.";
const remedy = `"Supply the contract's statics in a link, or declare this class abstract"`;
const notAClass = "not a class or function. For a class, pass staticsOf(C).";

it.each([
  ["A.next({ b: 1, next: 1 })", "next", reserved],
  [`A.next({ b: 1, next: 1, ${method} })`, "next", reserved],
  [`A.next((parent) => ({ b: parent.a, next: 1, ${method} }))`, "next", reserved],
  ["A.next({ b: 1, prototype: {} })", "prototype", "'prototype' cannot be replaced."],
  ["Model.next({ b: 1, table: 1 })", "table", broken],
  [`Model.next({ b: 1, table: 1, ${method} })`, "table", broken],
  ["Model.next((parent) => ({ b: parent.a, table: 1 }))", "table", broken],
  ["Model.next({ b: 1, table: 't', primaryKey: 1 })", "primaryKey", "'primaryKey' must have the"],
  [
    "A.next({ b: 1, table: 1 }).next(contract<Mapping>())",
    "contract<Mapping>()",
    "property 'table'",
  ],
  ["A.next(shout)", "shout", "This link needs the static 'title'. Add it to the chain first."],
  ["A.next({ title: 1 }).next(shout)", "shout", "property 'title'"],
  ["A.next(A.next({ b: 1 }))", "A.next({ b: 1 })", notAClass],
  ["A.next(class { static b = 1 })", "class", notAClass],
  ["branches(A, ['b', 'next'])[0]", "['b', 'next']", reserved],
])("%s is one error, on %s", (misuse, at, sentence) => {
  const errors = editor.errors(`${prelude} const C = ${misuse}; ${laterLines}`);
  expect(errors).toEqual([expect.objectContaining({ at })]);
  expect(errors[0].message).toContain(sentence);
  expect(errors[0].message).not.toMatch(/overload/i);
});

it.each([
  ["Chainable(Cursor).next({ a: 1 }).size", "Cursor", "The base has a static 'next'. Pass another"],
  ["Chainable(Cursor, 'size')", "Cursor", "The base has a static 'size'. Pass another"],
  [
    "Chainable(Base, { key: 'with', plain: true })",
    "{ key: 'with', plain: true }",
    "has no option 'plain'. Use",
  ],
  ["Chainable(Base, { plainInstances: 1 })", "plainInstances", "not assignable to type 'boolean"],
  ["contract<Mapping>({ inherits: false })", "inherits", "Did you mean to write 'inherit'?"],
  ["contract<Mapping>({ inherit: 'no' })", "inherit", "not assignable to type 'boolean"],
  ["contract<Mapping>({ abstracts: true })", "abstracts", "Did you mean to write 'abstract'?"],
  ["contract<Mapping>({ abstract: 1 })", "abstract", "not assignable to type 'boolean"],
  ["contract<Mapping>({ checkClasses: 'yes' })", "checkClasses", "not assignable to type 'boolean"],
  [
    "class Post extends Checked { static table = 1 }",
    "Post",
    "Type 'number' is not assignable to type 'string'",
  ],
  ["class Post extends Strict {}", "Post", `${remedy} from class 'Unfinished<"table"> & Base &`],
  ["abstract class Mid extends Strict {} class Post extends Mid {}", "Post", remedy],
  [
    "abstract class Mid extends A.next(contract<Mapping & Titled>({ abstract: true })) {} class Post extends Mid.next({ table: 't' }) {}",
    "Post",
    `${remedy} from class 'Unfinished<"title"> & Mid &`,
  ],
  ["adoptStatics(Base)", "Base", "This class has no chain. Wrap it in Chainable first."],
  ["deferStatics(Base)", "Base", "This class has no chain. Wrap it in Chainable first."],
  ["requireStatics(Base)", "Base", "This class has no chain. Wrap it in Chainable first."],
  ["requireStatics(Model)", "Model", "Give the chain a contract with { checkClasses: true }"],
  ["requireStatics(Strict)", "Strict", "requireStatics has no check to restore."],
  ["staticsOf(Base)", "Base", "This class has no chain. Wrap it in Chainable first."],
  [
    "A.next((parent: Class) => class extends parent {})",
    "(parent: Class) => class extends parent {}",
    "with a generic type",
  ],
  ["A.next(() => Date)", "Date", "A mixin must return a subclass of its parent."],
  ["A.next(titled)", "titled", "This link needs the static 'title'. Add it to the chain first."],
  ...["call", "apply"].map((key) => [
    `const needs = contract<{ ${key}(text: string): number }>(); A.next(needs)`,
    "needs",
    `only the '${key}' of every function, which does not fit. Give a contract { inherit: false }`,
  ]),
  ["A.next(dated)", "dated", "Property 'date' is missing"],
  ["A.next(fixed).next({ b: 1 }).b", "fixed", "give one static two literal types. Widen both"],
  ["A.next(paged)", "paged", reserved],
  ["Model.next({ table: '' }).next(counted)", "counted", broken],
  ["Model.next((parent) => class extends parent { static table = 1 })", "class", broken],
  ["Listed.next({ title: 'a' }).next(titled)", "titled", tooWide],
  ["Listed.next(declared)", "declared", tooWide],
  ["const later = async () => ({}); A.next(later)", "later", "not a promise."],
  ["A.next([1])", "[1]", "not an array."],
  ["Model satisfies Mapping", "satisfies", `Type 'Missing<"table", Chainable<typeof Base,`],
  [
    "class Half { static title = ''; static table: string | undefined } class Post extends Chainable(Half).next(contract<Mapping & Titled>({ abstract: true })) {}",
    "Post",
    `${remedy} from class 'Unfinished<"table"> & Half &`,
  ],
  [
    "abstract class Job { abstract run(): void } Chainable(Job).next((parent) => class extends parent {})",
    "class",
    "Non-abstract class expression does not implement inherited abstract member 'run'",
  ],
  [
    "const sized = contract<{ title: string; a?: string }>({ inherit: false }); A.next(sized)",
    "sized",
    "Types of property 'a' are incompatible",
  ],
  ["new Model(1)", "new Model(1)", "abstract class"],
])("%s is one error, on %s", (misuse, at, sentence) => {
  expect(editor.errors(prelude + misuse)).toEqual([
    expect.objectContaining({ at, message: expect.stringContaining(sentence) }),
  ]);
});

// compat/ reads the same messages on every compiler.
describe("the whole message is printed", () => {
  const lines = misuses.map(([misuse]) => `{ ${misuse}; }`);
  const errors = editor.errors(imports + misusePrelude + lines.join("\n"));
  it.each(misuses.map((misuse, index) => [...misuse, index]))("for %s", (_, sentence, index) => {
    expect(errors).toHaveLength(misuses.length);
    expect(errors[index].message).toContain(sentence);
  });
});

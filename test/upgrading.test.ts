// One case for each row of docs/upgrading.md: the program gives the error that the row names, and compiles
// after the change.
import { Chainable } from "constructor-chain";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { isPinnedElsewhere, read } from "./support/docs.ts";

const editor = createEditor();
const prelude = `${imports}
  type Class<Instance = object> = new (...args: any[]) => Instance;
  declare const flag: boolean;
  const Users = Chainable(Date).next({ table: "users", options: { retries: 1 } } as const);
  const Kinds = Chainable(Date).next(contract<{ table: "users" | "posts" }>()).next({ table: "users" });`;
const mixin = (body: string, constraint = "Class", name = "Mixin") =>
  `const ${name} = <Base extends ${constraint}>(base: Base) => class extends base { ${body} };`;

const steps = [
  {
    row: "takes `typeof` of",
    program: `import type { CheckClasses } from "constructor-chain";
      type Shape = { table: string } & InstanceType<typeof CheckClasses>;`,
    change: ["InstanceType<typeof CheckClasses>", "CheckClasses"],
  },
  {
    row: "Its contract requires `arguments`",
    program: `const Command = Chainable(Date).next(contract<{ arguments: string[] }>({ checkClasses: true }));
      class Copy extends Command {}
      new Command();
      const Guarded = Chainable(Date).next(contract<{ arguments: string[] }>({ abstract: true }));
      class Move extends Guarded { static arguments = []; }`,
    change: [/true }\)\)/g, "$&.next({ arguments: [] })"],
  },
  {
    row: "leaves `arguments` to its subclasses",
    program: `const Command = Chainable(Date).next(contract<{ arguments: string[] }>({ checkClasses: true }));
      abstract class Shared extends Command {} class Copy extends Shared { static arguments = ["from"]; }`,
    change: [
      "Command {} class Copy extends Shared",
      "deferStatics(Command) {} class Copy extends requireStatics(Shared)",
    ],
  },
  {
    row: "a chain that lacks `arguments`",
    program: `const Command = Chainable(Date).next(contract<{ arguments: string[] }>({ checkClasses: true }));
      class Copy extends Command { static arguments = ["from"]; }
      const run = (found: typeof Command) => [new found(), found.arguments.length];`,
    change: [/typeof Command(.*)/, "(new () => Date) & { arguments: string[] }$1 run(Copy);"],
  },
  {
    row: "an inline mixin supplies `arguments`",
    program: `const Command = Chainable(Date).next(contract<{ arguments: string[] }>({ abstract: true }));
      Command.next((parent) => class extends parent { static arguments = ["from"]; });`,
    change: ["Command.next", 'Command.next({ arguments: ["from"] }).next'],
  },
  {
    row: "another key of every function",
    program: `class Copy extends Chainable(Date).next(contract<{ name: string }>({ checkClasses: true })) { static name = 1; }`,
    change: ["= 1", '= "copy"'],
  },
  {
    row: "`static name: any`",
    program: `${mixin("static name: any;")}
      class Copy extends Mixin(Chainable(Date).next(contract<{ name: string }>({ checkClasses: true }))) { static name = 1; }`,
    change: ["= 1", '= "copy"'],
  },
  {
    row: "now in the chain's `keyof`",
    program: `const Named = Chainable(class { static size = 1; }).next(contract<{ name: string }>({ checkClasses: true }));
      const copy = { name: "copy", ...Named }; type Keys = Exclude<keyof typeof Named, "next" | "prototype">;
      const labels: Record<Keys, string> = { size: "Size" };`,
    change: [/(name: "copy"), (\.\.\.Named)(.*"next")/, '$2, $1$3 | "name"'],
  },
  {
    row: "a `prototype` that the instances do not fit",
    program: `declare const Row: new () => { id: number };
      class User extends Chainable(Row, { plainInstances: true }).next(contract<{ prototype: { save(): void } }>({ checkClasses: true })) {}`,
    change: [") {}", ") { save() {} }"],
  },
  {
    row: '`Omit<S, "prototype">`',
    program: `const family = <S extends Function>() => Chainable(Date).next(contract<Omit<S, "prototype">>({ checkClasses: true }));
      const Model = family<Function & { table: string }>();
      class User extends Model { static table = "users"; }
      new (Model.next({ table: "posts" }))();`,
    change: ['"prototype"', "keyof Function"],
  },
  {
    row: "generic function that a contract declares",
    program: `declare function structuredClone<Value>(value: Value): Value;
      interface Shape { copy(list: string[]): string[] }
      const Model = Chainable(Date).next(contract<Shape>()).next({ copy: structuredClone });
      class Sorted extends Model { static copy = (list: string[]) => [...list].sort(); }
      Model.copy([]).push("a");
      declare const list: ReturnType<typeof Model.copy>;
      const texts: string[] = list;`,
    change: ["copy: structuredClone", '$& as Shape["copy"]'],
  },
  {
    row: "repeats an object that holds functions",
    program: `class Shape { static hooks = { draw: () => 1 }; declare static fallback: typeof Square; }
      ${mixin("static hooks = { draw: () => 2 };")}
      class Square extends Chainable(Shape).next(Mixin) {}`,
    change: [".next(Mixin) {}", "{ static hooks = { draw: () => 2 }; }"],
  },
  {
    row: "constrained by a whole class",
    program: `class Entity { static table = ""; static find() {} id = 0; constructor(..._: any[]) {} }
      ${mixin('static override table = "archive";', "typeof Entity")}
      const Old = Chainable(Entity).next({ table: "users" } as const).next(Mixin);
      Old.table === "archive";
      Old.table = "attic";`,
    change: [".next(Mixin)", '$&.next({ table: "archive" })'],
  },
  {
    row: "sets several of",
    program: `class Row { static driver = ""; static table = ""; id = 0; }
      ${mixin('static driver = "mysql"; static table = "t";', "Class<Row>")}
      Chainable(Row).next({ driver: "pg" } as const).next(Mixin).driver === "mysql";`,
    change: [".next(Mixin)", '$&.next({ driver: "mysql" })'],
  },
  {
    row: "another return type",
    program: `class Row { static table = ""; static load(): unknown { return 1; } id = 0; }
      ${mixin('static table = "r"; static async load() { return 1; }', "Class<Row>")}
      Chainable(Row).next({ load() { return 1; } }).next(Mixin).load().then(() => {});`,
    change: [".next(Mixin)", "$&.next({ async load() { return 1; } })"],
  },
  {
    row: "the parent has a `find` too",
    program: `class Row { find(): unknown { return 1; } }
      declare function Mixin<Base extends Class>(base: Base): Base & Class<{ find(): string }>;
      new (Chainable(Row).next(Mixin))().find().length;`,
    change: ["Base & Class<{ find(): string }>", "Class<{ find(): string }> & Base"],
  },
  {
    row: "one that returns a chain",
    program: `class Row { static guest() { return new User(); } } ${mixin("at = 0;")}
      const Soft = <Base extends Class>(base: Base) => Chainable(class extends base { gone = false; }).next({ soft: true });
      class User extends Chainable(Row).next(Soft).next(Mixin) {}`,
    change: [".next(Soft).next(Mixin)", ".next(Mixin).next(Soft)"],
  },
  {
    row: "and another extends that",
    program: `class Row { static size = 0; id = 0; }
      const family = <Shape extends object>() => class extends Chainable(Row).next(contract<Shape>({ inherit: false })) { own = 1; };
      class User extends family<{ size: number }>() { static size = 1; }`,
    change: [
      /class extends Chainable\(Row\)(.*) \{ own = 1; \}/,
      "Chainable(class extends Row { own = 1; })$1",
    ],
  },
  {
    row: "`prototype: undefined`",
    program: "Users.next({ prototype: undefined });",
    change: ["prototype: undefined", ""],
  },
  {
    row: "needs it",
    program: `${mixin("", "Class & { table: string }")}
      const table: "users" = Users.next(Mixin).table;
      Kinds.next(Mixin);`,
    change: ["(base: Base)", "$&: Base & Class"],
  },
  {
    row: "`declare static`",
    errorsAsIn: "needs it",
    program: `${mixin("declare static table: string;")}
      const table: "users" = Users.next(Mixin).table;
      Kinds.next(Mixin);`,
    change: ["(base: Base)", "$&: Base & Class"],
  },
  {
    row: "relies on the parent's type",
    program: `${mixin('static options = { size: 50 }; static table = "paged";')}
      const Paged = Users.next(Mixin);
      Paged.options.retries;
      const table: "users" = Paged.table;`,
    change: [
      ".next(Mixin)",
      "$&.next((parent) => ({ table: Users.table, options: { ...Users.options, ...parent.options } }))",
    ],
  },
  {
    row: "a wider type than the contract's",
    program: `${mixin('static table = "posts";')} Kinds.next(Mixin);`,
    change: ["static table", '$&: "users" | "posts"'],
  },
  {
    row: "one static two literal types",
    program: `${mixin('static readonly table = "posts";')} Users.next(Mixin);`,
    change: [".next(Mixin)", '.next({ table: "posts" } as const)'],
  },
  {
    row: "under the chain key",
    program: `${mixin("static next = 1;")} Chainable(Date).next(Mixin);`,
    change: ["(Date).next", '(Date, "with").with'],
  },
  {
    row: "different members",
    program: `${mixin("static a = 1;", "Class", "A")} ${mixin("static b = 1;", "Class", "B")}
      const Either = Users.next(flag ? A : B);`,
    change: ["Users.next(flag ? A : B)", "flag ? Users.next(A) : Users.next(B)"],
  },
  {
    row: "static getter",
    program: `${mixin("static get owner() { return Post; }")} class Post extends Users.next(Mixin) {}`,
    change: ["owner()", "$&: Class"],
  },
  {
    row: "infers `Base`",
    program: `${mixin("static size = 1; page = 1;")}
      const paged = <Base extends Class>(base: Base) => Chainable(base).next(Mixin).next({ a: 1 });
      declare function baseOf<Base, Statics>(chain: Chainable<Base, Statics>): Base;
      new (baseOf(paged(class {})))().page;`,
    change: ["new (baseOf", "new ("],
  },
  {
    row: "only throws",
    program: "Users.next((parent) => { throw new Error(parent.table); });",
    change: ["(parent)", "$&: {}"],
  },
  {
    row: "`next: undefined`",
    program: "Users.next({ next: undefined });",
    change: ["next: undefined", ""],
  },
];

const rows = read("docs/upgrading.md").split("## Coming from")[0].split("\n");
const errorCell = (words: string) => rows.find((row) => row.includes(words)).split("|")[2];

it.each(steps)("$row", ({ row, errorsAsIn = row, program, change: [from, to] }) => {
  const errors = editor.errors(prelude + program);
  const cell = errorCell(errorsAsIn);
  expect(errors.map(({ code }) => `TS${code}`).sort()).toEqual(cell.match(/TS\d+/g).sort());
  expect(errors.at(-1).message).toContain(/"(.*)"/.exec(cell)?.[1] ?? "");

  expect(editor.errors(prelude + program.replace(from, to))).toEqual([]);
});

it("keeps the old name on a link that gets a new parent, until it is assigned", () => {
  const Link = Chainable(class Old {}).next({});
  Object.setPrototypeOf(Link, class New {});
  expect(Link.name).toBe("Old");
  Link.name = "New";
  expect(Link.name).toBe("New");
});

it("takes a callback whose prototype is a chain only once it is wrapped", () => {
  const Root = Chainable(class {});
  const callback = Object.setPrototypeOf(() => ({ size: 1 }), Root);
  expect(() => Root.next(callback)).toThrow(TypeError);
  expect(Root.next((parent) => callback(parent)).size).toBe(1);
});

it("has a case for each row", () => {
  // deep/long-rows.test.ts has the long rows of mixins and overrides, and the two tests above the run time.
  // second-copy.test.ts has the two copies, and the table of releases has the library that needs a rebuild.
  const listed = rows.filter(
    (row) =>
      /^\| (?!Your program|-)/.test(row) &&
      !/#many-mixins-in-a-row|\| At run time|two copies|Rebuild the library/.test(row) &&
      !isPinnedElsewhere(row.split("|")[1].trim()),
  );
  expect(listed.map((text) => steps.findIndex(({ row }) => text.includes(row)))).toEqual(
    steps.map((_, index) => index),
  );
});

// What the manual says in prose about contracts, beyond what its examples show.
import { describe, expect, it } from "vitest";
import { createBatch } from "../support/batch.ts";
import { imports } from "../support/consumer.ts";

const batch = createBatch();
const prelude = `${imports} import type { CheckClasses } from "constructor-chain";
  const on = { checkClasses: true } as const;
  const afresh = { checkClasses: true, inherit: false } as const;
  class Row { static table = "rows"; }
  const Own = Chainable(Row).next(contract<{ table: string }>(afresh));
  const Plain = Chainable(Row, { plainInstances: true }).next(contract<{ table: string }>(afresh));`;

const below = (shape: string, base: string, body: string, options = "on") =>
  `class Base<Id = number> { ${base}; id?: Id; }
  class A extends Chainable(Base).next(contract<${shape}>(${options}))<string> { ${body} }`;
const belowCallback = (returns: string) => `interface Shape { hooks: readonly string[] }
  const Command = Chainable(Date).next(contract<Shape>(on)).next({ hooks: [] as Shape["hooks"] });
  class A extends Command.next((parent)${returns} => ({ hooks: [...parent.hooks, "auth"] })) { static hooks: Shape["hooks"] = []; }`;
const flags = "{ flags: Record<string, boolean> }";
const asAnySubclass = (chain: string) =>
  `const Task = ${chain}; const found: (new (...args: never) => (typeof Task)["prototype"]) & { table: string } = Task;`;
const grandchild = (first: string) =>
  `class A extends Chainable(Date).next(contract<{ all: ("GET" | "PUT")[] }>(on)) { static ${first}; }
  class B extends A { static all: ("GET" | "PUT")[] = ["PUT"]; }`;
const decorator = `const staticImplements = <Shape>() => (_: Shape, _context: unknown) => {};
  interface Statics { table: string; new (id: number): object }`;

/** Each program, with the codes of its errors. */
const claims: Record<string, Record<string, [program: string, ...codes: number[]]>> = {
  "a default": {
    "of {} lets any value pass": [below(flags, "static flags = {}", "static flags = { a: 1 };")],
    "of {} in a class body lets any value pass in a grandchild": [
      `class A extends Chainable(Date).next(contract<${flags}>(on)) { static flags = {}; }
      class B extends A { static flags = { a: 1 }; }`,
    ],
    "with the contract's type refuses a wrong value": [
      below(flags, "static flags: Record<string, boolean> = {}", "static flags = { a: 1 };"),
      2417,
    ],
    "of [] refuses a right value": [
      below("{ hooks: string[] }", "static hooks = []", 'static hooks = ["a"];'),
      2417,
    ],
    "of null refuses a right value": [
      below("{ up: string | null }", "static up = null", 'static up = "a";'),
      2417,
    ],
    "with the contract's type takes a right value": [
      below("{ up: string | null }", "static up: string | null = null", 'static up = "a";'),
    ],
    "that is narrower loses the base's type parameter under inherit: false": [
      below(
        "{ cols: readonly string[] }",
        'static cols = ["id"]',
        'static cols = ["a"];',
        "afresh",
      ),
      2508,
    ],
    "with the contract's type keeps it": [
      below(
        "{ cols: readonly string[] }",
        'static cols: readonly string[] = ["id"]',
        'static cols = ["a"];',
        "afresh",
      ),
    ],
    "from a callback refuses a readonly list": [belowCallback(""), 2417],
    "from an annotated callback takes it": [belowCallback(': Pick<Shape, "hooks">')],
    "that is protected refuses the contract": [
      'class Base { protected static table = ""; } Chainable(Base).next(contract<{ table: string }>(on));',
      2345,
    ],
  },
  "a subclass's literals": {
    "are pinned by satisfies": [grandchild('all = ["GET"] satisfies ("GET" | "PUT")[]'), 2417],
    "are not pinned by an annotation": [grandchild('all: ("GET" | "PUT")[] = ["GET"]')],
  },
  "in a shared base class": {
    "a missing static is optional": [
      "class A extends deferStatics(Chainable(Date).next(contract<{ table: string }>(on))) { static size = this.table.length; }",
      2532,
    ],
    "one that has a default is not": [
      "class A extends deferStatics(Own) { static size = this.table.length; }",
    ],
    "this.constructor is no Shape with plainInstances": [
      "class A extends deferStatics(Plain) { size = this.constructor.table; }",
      2339,
    ],
    "an optional declaration ends the check if the contract allows undefined": [
      `class A extends deferStatics(Chainable(Date).next(contract<{ note: string | undefined }>(on))) { static note?: string; }
      class Forgot extends requireStatics(A) {}`,
    ],
  },
  "the type of any subclass, under inherit: false,": {
    "refuses the unfinished chain": [asAnySubclass("Own"), 2322],
    "takes it with plainInstances": [asAnySubclass("Plain")],
    "takes it below an inline mixin": [
      asAnySubclass("Own.next((parent) => class extends parent {})"),
    ],
  },
  "an annotation": {
    "without WithUnset is refused, without checkClasses": [
      'const M: Chainable<typeof Row, {}, "next", { table: string }> = Chainable(Row).next(contract<{ table: string }>({ inherit: false }));',
      2322,
    ],
    "without WithUnset silently drops the check, with checkClasses": [
      'const M: Chainable<typeof Row, {}, "next", { table: string } & CheckClasses> = Own; class Forgot extends M {}',
    ],
    "with Statics refuses a static of the base": [
      "const M: Chainable<typeof Row, { table: string }> = Chainable(Row);",
      2322,
    ],
    "with an intersection takes it": [
      "const M: Chainable<typeof Row> & { table: string } = Chainable(Row);",
    ],
  },
  "a fromJSON": {
    "that returns another class is caught by satisfies": [
      `class User { name = ""; } class Post { title = ""; static fromJSON = () => new User(); }
      Post satisfies { fromJSON(json: string): Post };`,
      1360,
    ],
  },
  "@staticImplements": {
    "checks the constructor": [
      `${decorator} @staticImplements<Statics>() class A { static table = ""; constructor(_: string) {} }`,
      1238,
    ],
    "takes a right class": [
      `${decorator} @staticImplements<Statics>() class A { static table = ""; constructor(_: number) {} }`,
    ],
  },
};

describe.each(Object.entries(claims))("%s", (_, cases) => {
  it.each(
    Object.entries(cases).map(([name, [program, ...codes]]) => [
      name,
      codes,
      batch(prelude + program),
    ]),
  )("%s", (_, codes, errors) => expect(errors().map(({ code }) => code)).toEqual(codes));
});

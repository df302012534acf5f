import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { overridingObjection, sharedObjection } from "../bench/applications.ts";
import { randomPrograms } from "../test/random-types/program.ts";
import { chainSource, linkKinds, mixinRows, repeat } from "../test/support/chains.ts";
import { blocksIn, read, withChecks } from "../test/support/docs.ts";
import { imports } from "../test/support/consumer.ts";
import { expectReadable, library, parents } from "../test/support/forgotten-static.ts";
import { misusePrelude, misuses } from "../test/support/messages.ts";
import { errorsInPromisedRows } from "../test/support/mixin-rows.ts";
import {
  compilers,
  createConsumer,
  inBrowser,
  installPacked,
  linkTools,
  root,
  run,
  tarball,
  tool,
  tools,
  tsc,
} from "./support.ts";

const consumer = createConsumer();
installPacked(consumer);

for (const folder of ["examples", "test-d", "types/tricks"]) {
  fs.cpSync(path.join(root, folder), path.join(consumer, folder), { recursive: true });
}
linkTools(consumer, "objection", "knex", "lit");
fs.symlinkSync(
  path.join(root, "node_modules/expect-type"),
  path.join(consumer, "node_modules/expect-type"),
);

function instantiations(version: string, source: string, skip = "--skipLibCheck") {
  fs.writeFileSync(path.join(consumer, "counted.ts"), source);
  const flags = ["--noEmit", skip, "--extendedDiagnostics"];
  const report = tsc(consumer, version, "nodenext", ...flags, "counted.ts");
  return Number(/Instantiations:\s+(\d+)/.exec(report)?.[1]);
}

describe("runtimes", () => {
  const expected = '["Pin/6","Pin/8","red","AB",true,"TypeError",["smoke"]]';
  const report = (load: string, print = "console.log") => `${load}
    import * as fixture from "./smoke.mjs";
    ${print}(fixture.smoke(library, fixture));`;
  const byImport = 'import * as library from "constructor-chain";';
  const byRequire = `import { createRequire } from "node:module";
    const library = createRequire(import.meta.url)("constructor-chain");`;

  function runScript(dir: string, load: string, command: string, ...args: string[]) {
    fs.writeFileSync(path.join(dir, "main.mjs"), report(load));
    return run(dir, command, ...args, "main.mjs");
  }

  it.each([
    ["Node by import", byImport, [process.execPath]],
    ["Node by require", byRequire, [process.execPath]],
    ["Bun", byImport, [tool("bun"), "--no-install"]],
    ["Deno from the package", byImport, [tool("deno"), "run", "--node-modules-dir=manual"]],
  ])("%s", (_, load, [command, ...args]) => {
    expect(runScript(consumer, load, command, ...args)).toBe(expected);
  });

  const bare = createConsumer();
  it("Deno from the source, through an import map, type-checked", () => {
    const imports = { "constructor-chain": pathToFileURL(path.join(root, "src/index.ts")).href };
    fs.writeFileSync(path.join(bare, "deno.json"), JSON.stringify({ imports }));
    expect(runScript(bare, byImport, tool("deno"), "run")).toBe(expected);
    run(bare, tool("deno"), "check", "isolated.ts");
  });

  it("Chromium by a module script, with no bundler", async () => {
    const load = 'import * as library from "./node_modules/constructor-chain/dist/index.js";';
    const html = `<body><script type="module">${report(load, "document.body.append")}</script>`;
    expect(await inBrowser(consumer, html, (page) => page.innerText("body"))).toBe(expected);
  });

  const fromGit = createConsumer();
  it("Node, installed from the last commit by a git URL", () => {
    run(fromGit, "npm", "install", `git+${pathToFileURL(root).href}`);
    expect(runScript(fromGit, byImport, process.execPath)).toBe(expected);
    expect(runScript(fromGit, byRequire, process.execPath)).toBe(expected);
  });
});

describe.each(compilers)("TypeScript %s", (version) => {
  const strictest = ["--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess"];
  const emit = (folder: string) => [
    "--declaration",
    "--emitDeclarationOnly",
    "--rootDir",
    ".",
    "--outDir",
    folder,
  ];
  const inFolder = (folder: string, ending: string) =>
    fs
      .readdirSync(path.join(consumer, folder))
      .filter((name) => name.endsWith(ending))
      .map((name) => `${folder}/${name}`);
  const assertions = inFolder("test-d", ".test-d.ts");

  const compile = (resolution: string, ...args: string[]) =>
    tsc(consumer, version, resolution, ...args);

  function compileSource(source: string, ...options: string[]) {
    fs.writeFileSync(path.join(consumer, "chain.ts"), source);
    return compile("nodenext", "--noEmit", "--skipLibCheck", ...options, "chain.ts");
  }

  /** Each error, with all its lines. */
  function errorsOf(source: string) {
    try {
      compileSource(source);
      return [];
    } catch (failure) {
      return failure.message.split(/\n(?=\S)/).slice(1);
    }
  }

  it.each(["bundler", "node16", "nodenext"])("finds the types under %s", (resolution) => {
    const commonJs = resolution === "bundler" ? [] : ["required.cts"];
    expect(
      compile(resolution, "--noEmit", "--skipDefaultLibCheck", "resolution.ts", ...commonJs),
    ).toBe("");
  });

  it("passes the type assertions", () => {
    expect(compile("nodenext", "--noEmit", ...assertions)).toBe("");
  });

  it("passes them with the strictest options, and emits declarations that compile", () => {
    expect(compile("nodenext", ...strictest, ...emit(version), ...assertions)).toBe("");
    expect(compile("nodenext", "--noEmit", ...inFolder(`${version}/test-d`, ".d.ts"))).toBe("");
  });

  // The option came in 5.5.
  it.skipIf(version === "5.4")("allows isolatedDeclarations", () => {
    expect(compile("nodenext", "--isolatedDeclarations", ...emit(version), "isolated.ts")).toBe("");
  });

  it.each(Object.entries(linkKinds))(
    "checks 10 links of kind %s within 5,400 instantiations",
    (_, link) => {
      expect(instantiations(version, chainSource(10, link))).toBeLessThanOrEqual(5400);
    },
  );

  it("checks a class that replaces a default within 25,500 instantiations", () => {
    const source = `import { Chainable, contract } from "constructor-chain";
      class Row { static table = ""; }
      const Model = Chainable(Row).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));
      class Post extends Model { static table = "posts"; }
      // @ts-expect-error the check is on
      class Forgot extends Model {}`;
    expect(instantiations(version, source)).toBeLessThanOrEqual(25_500);
  });

  it("checks the library's own declarations within 67,000 instantiations", () => {
    const count = instantiations(version, 'import "constructor-chain";', "--skipDefaultLibCheck");
    expect(count).toBeGreaterThan(1_000);
    expect(count).toBeLessThanOrEqual(67_000);
  });

  it("types random programs as the model does, and emits declarations that compile", () => {
    const files = randomPrograms(Number(version) * 10, 30).map((source, index) => {
      fs.writeFileSync(path.join(consumer, `random${index}.ts`), source);
      return `random${index}.ts`;
    });
    expect(compile("nodenext", ...emit(version), ...files)).toBe("");
    const emitted = files.map((file) => `${version}/${file.replace(".ts", ".d.ts")}`);
    expect(compile("nodenext", "--noEmit", ...emitted)).toBe("");
  });

  it("tells a class that forgets a static so in five lines, in source and from declarations", () => {
    const classes = parents.map((name) => `class Below${name} extends ${name} {}`).join("\n");
    fs.writeFileSync(path.join(consumer, "models.ts"), library);
    compile("nodenext", ...emit(version), "models.ts");
    for (const start of [library, `import { ${parents} } from "./${version}/models.js";`]) {
      const errors = errorsOf(start + classes);
      expect(errors).toHaveLength(parents.length);
      for (const error of errors) expectReadable(error, '"table"');
    }
  });

  it("prints each message of ours to its end", () => {
    const errors = errorsOf(
      `${imports} ${misusePrelude} ${misuses.map(([misuse]) => `{ ${misuse}; }`).join("\n")}`,
    );
    expect(errors).toHaveLength(misuses.length);
    for (const [index, [, sentence]] of misuses.entries())
      expect(errors[index]).toContain(sentence);
  });

  // The first line prints the parent's whole type. The probes come late in it, where the compiler abbreviates.
  it("names no static as undeclared when a class only mistypes one", () => {
    const source = `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
      const Model = Chainable(Date).next(contract<{ a: 1; b: 2 }>({ checkClasses: true }));
      class Post extends Model { static a = ""; static readonly b = 2; }
      class B extends deferStatics(Model) { static readonly b = 2; }
      class Page extends requireStatics(B) { static a = ""; }`;
    expect(() => compileSource(source)).toThrow(
      /^(?![^]*MustDeclare<")[^]*typeof Post[^]*typeof Page/,
    );
  });

  it("says to choose between abstract and checkClasses, as the run time does", () => {
    const source = `import { contract } from "constructor-chain";
      contract<{ table: string }>({ abstract: true, checkClasses: true });`;
    expect(() => compileSource(source)).toThrow(
      "Choose one option: checkClasses lets a class body declare the statics, and abstract needs a link to supply them.",
    );
  });

  it("works without strictNullChecks", () => {
    const files = inFolder("test-d/no-null-checks", ".test-d.ts").filter(
      (file) => !file.includes("-steps"),
    );
    const flags = ["--strictNullChecks", "false", "--allowImportingTsExtensions", "--noEmit"];
    expect(files.length).toBeGreaterThan(3);
    expect(compile("nodenext", ...flags, ...files)).toBe("");
  });

  it("docs: Generic helpers in a row, on TypeScript 5.4", () => {
    const check = (returns: string) => {
      const source = `import { Chainable } from "constructor-chain";
        const Root = Chainable(Date);
        const Model = Root.next({
          sized<Self extends typeof Root, const Size>(this: Self, size: Size)${returns} { return this.next({ size }); },
        });
        Model${repeat(12, (i) => `.sized(${i})`)}.size satisfies 12;`;
      return compileSource(source);
    };
    expect(check(": Chainable<Self, { size: Size }>")).toBe("");
    if (version === "5.4") expect(() => check("")).toThrow("TS2589");
    else expect(check("")).toBe("");
  });

  it("docs: On TypeScript 5.4, a class overrides an accessor that a mixin and its parent both have", () => {
    const check = (parameters: string) =>
      compileSource(`import { Chainable } from "constructor-chain";
        class Row { get label() { return "row"; } }
        const Mixed = Chainable(Row).next(${parameters} => class extends base { get label() { return "mixin"; } });
        class User extends Mixed { get label() { return "user"; } }`);
    const generic = "<Base extends new (...args: any[]) => Row>(base: Base)";
    expect(check("(base)")).toBe("");
    if (version === "5.4") expect(() => check(generic)).toThrow("TS2611");
    else expect(check(generic)).toBe("");
  });

  it("docs: On TypeScript 5.4, six mixins in a row override one static object or method", () => {
    const check = (classes: string) =>
      compileSource(`import { Chainable } from "constructor-chain";
        ${repeat(6, (i) => `const m${i} = <T extends new (...args: any[]) => object>(base: T) => class extends base { static options = { k${i}: ${i} }; };`)}
        class Base { id = 1; constructor(..._: any[]) {} }
        ${classes}`);
    const first = "Chainable(Base).next(m1).next(m2).next(m3)";
    const rest = ".next(m4).next(m5).next(m6)";
    expect(check(`class Half extends ${first} {} class Leaf extends Half${rest} {}`)).toBe("");
    const inOneRow = () => check(`class Leaf extends ${first}${rest} {}`);
    if (version === "5.4") expect(inOneRow).toThrow("TS2589");
    else expect(inOneRow()).toBe("");
  });

  it("checks the examples of the JavaScript page", () => {
    const page = read("docs/javascript.md");
    fs.writeFileSync(path.join(consumer, "routes.ts"), imports + blocksIn(page)[0]);
    const files = blocksIn(page, "js").map((code, index) => {
      fs.writeFileSync(
        path.join(consumer, `page${index}.js`),
        code.replaceAll('"routes"', '"./routes.js"'),
      );
      return `page${index}.js`;
    });
    expect(files).toHaveLength(4);
    expect(
      compile("nodenext", "--noEmit", "--skipLibCheck", "--allowJs", "--checkJs", ...files),
    ).toBe("");
  });

  it("docs: Checked JavaScript on a generic base", () => {
    function check(base: string, heritage: string) {
      fs.writeFileSync(
        path.join(consumer, "generic.ts"),
        `${imports} export class Row<Id = number> { protected static cache = 0; declare id: Id; }
        export const Model = Chainable(${base}).next(contract<{ table: string }>({ checkClasses: true }));`,
      );
      fs.writeFileSync(
        path.join(consumer, "user.js"),
        `import { Model } from "./generic.js"; class User extends ${heritage} new User().id;`,
      );
      return compile("nodenext", "--noEmit", "--skipLibCheck", "--allowJs", "--checkJs", "user.js");
    }
    const inBody = 'Model { static table = "users"; }';
    expect(check("Row<number>", inBody)).toBe("");
    expect(check("Row", 'Model.next({ table: "users" }) {}')).toBe("");
    if (version === "7") expect(check("Row", inBody)).toBe("");
    else expect(() => check("Row", inBody)).toThrow("TS2510");
  });

  it("takes ten mixins in a row, and as many again below a class", () => {
    const source = `import { Chainable } from "constructor-chain"; ${mixinRows(10, 10)}`;
    expect(compileSource(source)).toBe("");
  });

  it.each([
    ["before", ".next({ size: 1 } as const)", ""],
    ["after", "", ".next({ size: 1 } as const)"],
  ])("takes four mixins cheaply, with an override of the base %s them", (_, before, after) => {
    const rows = mixinRows(4)
      .replace("Chainable(class {})", `Chainable(class { static size = 0; })${before}`)
      .replace(".next(m0_4)", `$&${after}`);
    const source = `import { Chainable } from "constructor-chain"; ${rows} C1.size satisfies 1;`;
    expect(instantiations(version, source)).toBeLessThan(150_000);
  });

  it("puts a shared base class below a mixin, on a base whose default is in the way", () => {
    const source = `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
      const Stamped = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { at = 0; };
      class Row<Id = string> { static readonly table = "none"; declare id: Id; }
      const Model = Chainable(Row).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));
      class Between extends deferStatics(Model.next({ size: 1 }).next(Stamped)) {}
      class Post extends requireStatics(Between) { static table = "posts"; }`;
    expect(compileSource(source)).toBe("");
  });

  it("goes on for 40 links after a computed key", () => {
    const link = (i: number) => (i === 2 ? "{ [String(2)]: 2 }" : linkKinds.add(i));
    const source = chainSource(40, link).replace("c40.absent", "c40.k1 satisfies 2");
    expect(compileSource(source)).toBe("");
  });

  it("keeps Lit's protected statics below an element, unless a static of it is retyped", () => {
    const check = (link: string, child: string) => {
      const source = `import { Chainable } from "constructor-chain";
        import { LitElement } from "lit";
        class Card extends Chainable(LitElement).next(${link}) {}
        class Wide extends Card.next(${child}) {}
        const element: typeof LitElement = Wide;`;
      return compileSource(source, "--lib", "es2022,dom");
    };
    const wide = '{ tag: "x-wide" } as const';
    expect(() => check('{ tag: "x-card" } as const', wide)).toThrow("TS2740");
    expect(check('{ tag: "x-card" }', wide)).toBe("");
    const spread = "(parent) => ({ properties: { ...parent.properties, b: {} } })";
    expect(check("{ properties: { a: { type: String } } }", spread)).toBe("");
  });

  it("compiles the examples", () => {
    const options = ["--lib", "es2022,dom", "--skipLibCheck", ...strictest, ...emit(version)];
    expect(compile("nodenext", ...options, ...inFolder("examples", ".ts"))).toBe("");
  });
});

it("TypeScript 5.4 takes as many mixins in a row as the docs say", () => {
  expect(errorsInPromisedRows(consumer, path.join(tools, "ts-5.4"), 2)).toEqual([]);
});

describe("the package", () => {
  it("runs the README's examples", () => {
    const examples = blocksIn(read("README.md")).filter((code) => code.startsWith("import"));
    const check = `import { deepEqual } from "node:assert/strict";
      const check = (actual, stated) => { deepEqual(actual, stated); console.log(actual); };\n`;
    const printed = examples.map((example) => {
      const { code } = transformSync(check + withChecks(example), { loader: "ts" });
      fs.writeFileSync(path.join(consumer, "readme.mjs"), code);
      return run(consumer, process.execPath, "readme.mjs");
    });
    expect(printed).toEqual(["8", "20\nfalse\ntrue\n50", "users"]);
  });

  it("gives publint nothing to report", () => {
    expect(run(consumer, tool("publint"), "run", tarball, "--strict")).toContain("All good!");
  });

  it("gives are-the-types-wrong nothing to report", () => {
    expect(run(consumer, tool("attw"), tarball, "--no-definitely-typed")).toContain(
      "No problems found",
    );
  });
});

describe("real libraries", () => {
  function build(name: string, packages: "bundle" | "external") {
    const entryPoints = [path.join(consumer, `examples/${name}.ts`)];
    const outfile = path.join(consumer, `${name}.js`);
    buildSync({ entryPoints, outfile, packages, bundle: true, format: "esm", target: "es2022" });
    return `${name}.js`;
  }

  it("Objection builds SQL from chained models and their relations", () => {
    const output = run(consumer, process.execPath, build("objection-models", "external"));
    expect(output.split("\n")).toEqual([
      `insert into "people" ("name") values ('Ada') returning "id"`,
      `select "pets".* from "pets" where "pets"."ownerId" in (1) and "name" = 'Puff'`,
      `select "owner"."name" from "pets" inner join "people" as "owner" on "owner"."id" = "pets"."ownerId"`,
      `select "people".* from "people" where "people"."email" = 'ada@example.com'`,
    ]);
  });

  it("Objection models with plain instances cost little more to check than hand-written ones", () => {
    const count = (style) => instantiations("7", overridingObjection.source(style));
    const byHand = count("class extends");
    expect(count("with plainInstances") / byHand).toBeLessThan(1.75);

    const strict = overridingObjection
      .source("with plainInstances")
      .replace("true })", "$&.next(contract<{ tableName: string }>({ inherit: false }))");
    expect(strict).toContain("inherit");
    expect(instantiations("7", strict) / byHand).toBeLessThan(2.25);
  });

  it("Objection models below a shared base class cost little more than hand-written ones", () => {
    const count = (style) => instantiations("7", sharedObjection.source(style));
    expect(count("with plainInstances") / count("class extends")).toBeLessThan(1.5);
  });

  it("Lit renders the properties and styles of every link, and of no child", async () => {
    const html = `<script type="module" src="${build("lit-element", "bundle")}"></script>
      <inbox-badge label="Inbox" count="2"></inbox-badge>
      <urgent-badge label="Alerts" count="8"></urgent-badge>`;
    const rendered = await inBrowser(consumer, html, async (page) => {
      await page.getByText("Alerts").waitFor();
      return page.locator("span").evaluateAll((spans) =>
        spans.map((span) => {
          const { color, fontWeight } = getComputedStyle(span);
          return [span.textContent, color, fontWeight];
        }),
      );
    });
    expect(rendered).toEqual([
      ["Inbox: 3", "rgb(0, 0, 255)", "700"],
      ["Alerts: 9", "rgb(255, 0, 0)", "700"],
    ]);
  });
});

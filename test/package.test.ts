import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { createProject } from "./support/consumer.ts";
import { root } from "./support/project.ts";

const dir = createProject();

function bundle(contents: string) {
  const stdin = { contents, resolveDir: dir };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles[0].text;
}

function run(script: string, ...flags: string[]) {
  const args = [...flags, "--input-type=module", "--eval", script];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: dir, encoding: "utf8" }));
}

it("is at most 2,750 bytes, minified and gzipped", () => {
  expect(gzipSync(bundle('export * from "constructor-chain"')).length).toBeLessThanOrEqual(2750);
});

it("leaves unused functions out of a bundle", () => {
  expect(bundle('import "constructor-chain"')).toBe("");
  expect(bundle('export { contract } from "constructor-chain"')).not.toMatch(/Symbol|Chainable/);
  expect(bundle('export { Chainable, staticsOf } from "constructor-chain"')).not.toContain("adopt");
  const chainable = bundle('export { Chainable } from "constructor-chain"');
  expect(chainable).toContain("Chainable needs");
  expect(chainable).not.toMatch(/branches|"staticsOf"/);
});

it("still refuses a non-constructor after minifying", () => {
  const script = bundle(`import { Chainable } from "constructor-chain";
    try { Chainable(() => 1); } catch (error) { console.log(JSON.stringify(error.message)); }`);
  expect(run(script)).toMatch(/^Chainable needs a constructor, but got a function/);
});

it("names no part of the library in a stack frame, minified or not", () => {
  const script = `import { Chainable } from "constructor-chain";
    class Worker { frame() { return /at (\\S+)/.exec(new Error().stack)[1]; } }
    const frame = new (Chainable(Worker).next({ queue: "mail" }))().frame();
    console.log(JSON.stringify(frame.replace(Worker.name, "Base")));`;
  expect([run(script), run(bundle(script))]).toEqual(["Base.frame", "Base.frame"]);
});

it.runIf(process.version.startsWith("v20."))(
  "shows a link's static method as one of Function",
  () => {
    const script = `import { Chainable } from "constructor-chain";
    const Link = Chainable(Date).next({ frame() { return /at (\\S+)/.exec(new Error().stack)[1]; } });
    console.log(JSON.stringify(Link.frame()));`;
    expect(run(script)).toBe("Function.frame");
  },
);

it("reads with the ESM build a chain made by the CJS build", () => {
  const result = run(`
    import { createRequire } from "node:module";
    import * as esm from "constructor-chain";
    const cjs = createRequire(import.meta.url)("constructor-chain");
    const Made = cjs.Chainable(class { static base = 1 }).next({ a: 1 });
    const [Branch] = esm.branches(esm.Chainable(Made).next({ b: 2 }), ["c"]);
    console.log(JSON.stringify([esm.Chainable === cjs.Chainable, esm.staticsOf(Made), cjs.staticsOf(Branch)]));`);
  expect(result).toEqual([false, { a: 1 }, { a: 1, b: 2, c: "c" }]);
});

it("constructs and reads a chain of 1,000 links", () => {
  const result = run(`
    import { Chainable, staticsOf } from "constructor-chain";
    let Leaf = Chainable(class Root { constructor(value) { this.value = value } });
    for (let i = 0; i < 1000; i++) Leaf = Leaf.next({ ["k" + i]: i, last: i });
    const count = Object.keys(staticsOf(Leaf)).length;
    console.log(JSON.stringify([new Leaf(5).value, Leaf.k0, Leaf.last, Leaf.name, count]));`);
  expect(result).toEqual([5, 0, 999, "Root", 1001]);
});

it("lets dropped links be collected while their parent lives", () => {
  const script = `
    import { Chainable, staticsOf } from "constructor-chain";
    const Root = Chainable(class {});
    const links = Array.from({ length: 100 }, (_, i) => {
      const Link = Root.next({ i, name: "Link" });
      staticsOf(Link);
      return new WeakRef(Link);
    });
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(JSON.stringify([links.filter((link) => link.deref()).length, typeof Root.next]));`;
  expect(run(script, "--expose-gc")).toEqual([0, "function"]);
});

it("reads `name` and `length` below 10,000 links", () => {
  const result = run(`
    import { Chainable } from "constructor-chain";
    let Leaf = Chainable(class Root { constructor(value) {} });
    for (let i = 0; i < 10_000; i++) Leaf = Leaf.next({ i });
    console.log(JSON.stringify([Leaf.name, Leaf.length]));`);
  expect(result).toEqual(["Root", 1]);
});

it.each([
  [
    "validated-strings",
    [
      "accepted ADA.LOVELACE",
      'rejected "ada": RangeError: Username needs at least 8 characters',
      'rejected "augusta.ada.king.lovelace": RangeError: Username allows at most 20 characters',
      'rejected "<b>ada</b>": RangeError: Username must not contain "<"',
      'rejected "ada lovelace": RangeError: Username must not contain " "',
    ],
  ],
  [
    "errors",
    ["404 E_NOT_FOUND NotFound: no such user", "RateLimited: retry in 30 s", "500 unexpected"],
  ],
])("runs the %s example", (name, lines) => {
  const args = ["--import=tsx", `examples/${name}.ts`];
  const output = execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual(lines);
});

// The tutorial's own files, built and installed as the page says, with each package manager.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { read } from "../test/support/docs.ts";
import { statedOutput, tutorialFiles } from "../test/support/tutorial.ts";
import { compilers, createFolder, run, tarball, tool, tsc } from "./support.ts";

const scratch = createFolder();
const registry = run(scratch, "npm", "config", "get", "registry");
const yarnSettings = `nodeLinker: node-modules
npmRegistryServer: ${registry}
enableTelemetry: false
enableImmutableInstalls: false
globalFolder: ${scratch}/yarn`;

const managers = {
  npm: { command: "npm", install: ["install"], pack: ["pack"] },
  pnpm: {
    command: tool("pnpm"),
    install: ["install", "--store-dir", `${scratch}/store`],
    pack: ["pack"],
  },
  Yarn: { command: tool("yarn"), install: ["install"], pack: ["pack"] },
  Bun: {
    command: tool("bun"),
    install: ["install", "--omit", "peer", "--cache-dir", `${scratch}/bun`],
    pack: ["pm", "pack"],
  },
};

function write(dir: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), text);
  }
}

describe.each(Object.entries(managers))("with %s", (manager, { command, install, pack }) => {
  const top = path.join(scratch, manager);
  const app = path.join(top, "app");
  const library = path.join(app, "node_modules/@acme/queue");

  function build(name: string) {
    const dir = path.join(top, name);
    write(dir, { ".yarnrc.yml": yarnSettings });
    run(dir, command, ...install);
    run(dir, command, "run", "build");
    return dir;
  }

  /** Leaves nothing of a package but its tarball. */
  function publish(name: string) {
    const dir = build(name);
    run(dir, command, ...pack);
    const packed = fs.readdirSync(dir).find((file) => file.endsWith(".tgz"));
    fs.renameSync(path.join(dir, packed), path.join(top, `${name}.tgz`));
    fs.rmSync(dir, { recursive: true });
  }

  beforeAll(() => {
    write(top, tutorialFiles);
    fs.copyFileSync(tarball, path.join(top, "constructor-chain.tgz"));
    publish("queue");
    fs.rmSync(path.join(top, "constructor-chain.tgz"));
    publish("cron");
    build("app");
  });

  it("the application prints what the page states", () => {
    expect(run(app, process.execPath, "dist/index.js").split("\n")).toEqual(statedOutput);
  });

  it("the application emits declarations that name only the library, and compile", () => {
    const declarations = fs.readFileSync(path.join(app, "dist/index.d.ts"), "utf8");
    expect(declarations).toContain('import("@acme/queue").Chainable<');
    expect(tsc(top, "7", "nodenext", "--noEmit", "app/dist/index.d.ts")).toBe("");
  });

  it("our licence comes with the library", () => {
    const shipped = (name: string) => fs.readFileSync(path.join(library, "dist", name), "utf8");
    expect(shipped("constructor-chain.LICENSE")).toBe(read("LICENSE"));
    expect(shipped("index.js")).toMatch(/^\/\*! Includes constructor-chain, under Apache-2\.0/);
  });

  if (manager !== "npm") return;

  it("npm finds nothing amiss in the application's dependencies", () => {
    expect(run(app, "npm", "ls")).toContain("@acme/cron");
  });

  it.each(compilers)("the application compiles on TypeScript %s", (version) => {
    const flags = ["--lib", "es2022,dom", "--declaration", "--outDir", version];
    expect(tsc(top, version, "nodenext", ...flags, "app/index.ts")).toBe("");
  });

  it("the library's declarations export as values just what its code exports", () => {
    const entry = path.join(library, "dist/index.d.ts");
    const program = ts.createProgram([entry], { types: [] });
    const checker = program.getTypeChecker();
    const declared = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
      .filter((name) => checker.getAliasedSymbol(name).flags & ts.SymbolFlags.Value)
      .map(({ name }) => name);
    const script = 'console.log(Object.keys(await import("@acme/queue")).join())';
    const exported = run(app, process.execPath, "--input-type=module", "--eval", script);
    expect(declared.sort()).toEqual(exported.split(","));
  });

  describe("beside a second library with a copy of its own,", () => {
    beforeAll(() => {
      const other = path.join(app, "node_modules/@acme/other");
      fs.cpSync(library, other, { recursive: true });
      write(other, {
        "package.json": '{ "name": "@acme/other", "type": "module", "exports": "./dist/index.js" }',
      });
    });
    function compile(source: string) {
      write(app, {
        "two.ts": `import * as queue from "@acme/queue"; import * as other from "@acme/other"; ${source}`,
      });
      tsc(top, "7", "nodenext", "--lib", "es2022,dom", "--declaration", "app/two.ts");
    }

    it("the functions of one take the other's chains, and each contract holds", () => {
      compile(`const Both = other.Chainable(queue.Task).next(other.contract<{ cron: string }>({ checkClasses: true }));
        export abstract class Shared extends other.deferStatics(Both) { run() { return ""; } }
        export class Digest extends queue.requireStatics(Shared) { static queue = "digest"; static cron = "@daily"; }
        // @ts-expect-error
        class NoQueue extends other.requireStatics(Shared) { static cron = "@daily"; }
        // @ts-expect-error
        class NoCron extends queue.requireStatics(Shared) { static queue = "digest"; }
        export const Patient = Digest.next({ retries: 5 });
        queue.register(Patient);
        console.log(Object.keys(other.staticsOf(Patient)).join());`);
      expect(run(app, process.execPath, "two.js")).toBe("label,retrying,retries");
    });

    it("a checked chain of one does not fit that of the other", () => {
      expect(() => compile("const Same: typeof queue.Queued = other.Queued;")).toThrow("TS2322");
    });

    it("no module passes on all of both", () => {
      expect(() => compile('export * from "@acme/queue"; export * from "@acme/other";')).toThrow(
        "TS2308",
      );
    });
  });
});

import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { compilers, createFolder, run, tarball, tool, tsc } from "./support.ts";

const scratch = createFolder();
const fresh = () => fs.mkdtempSync(path.join(scratch, "case-"));
const write = (dir: string, name: string, text: string) =>
  fs.writeFileSync(path.join(dir, name), text);
const pnpm = (dir: string, ...args: string[]) =>
  run(dir, tool("pnpm"), ...args, "--offline", "--store-dir", path.join(scratch, "store"));

const yarnSettings = `enableNetwork: false\nenableTelemetry: false\nglobalFolder: ${scratch}/yarn\n`;

describe("the packed tarball installs with", () => {
  const byNode = [process.execPath];

  it.each([
    ["npm", (dir) => run(dir, "npm", "install", "--offline", tarball), byNode],
    ["pnpm", (dir) => pnpm(dir, "add", tarball), byNode],
    ["Yarn", (dir) => run(dir, tool("yarn"), "add", tarball), [tool("yarn"), "node"]],
    ["Bun", (dir) => run(dir, tool("bun"), "add", tarball), [tool("bun"), "--no-install"]],
  ])("%s", (_, install, [command, ...args]) => {
    const dir = fresh();
    write(dir, "package.json", '{ "name": "consumer" }');
    write(dir, ".yarnrc.yml", yarnSettings);
    install(dir);

    const use = "console.log(Chainable(Date).next({ zone: 'utc' }).zone);";
    write(dir, "main.mjs", `import { Chainable } from "constructor-chain"; ${use}`);
    write(dir, "main.cjs", `const { Chainable } = require("constructor-chain"); ${use}`);
    expect(run(dir, command, ...args, "main.mjs")).toBe("utc");
    expect(run(dir, command, ...args, "main.cjs")).toBe("utc");
  });
});

// Each package depends on the one before it and on nothing else. The application is an ES module.
const layers = [
  { name: "core", needs: "constructor-chain" },
  { name: "plugin", needs: "@acme/core" },
  { name: "app", needs: "@acme/plugin" },
];

function createPackage(top: string, { name, needs }, from: string, { libraries, reexport }) {
  const dir = path.join(top, name);
  fs.cpSync(path.join(import.meta.dirname, "packages", name), dir, { recursive: true });
  const manifest = {
    name: `@acme/${name}`,
    version: "1.0.0",
    type: name === "app" ? "module" : libraries,
    exports: "./dist/index.js",
    files: ["dist"],
    dependencies: { [needs]: from },
  };
  write(dir, "package.json", JSON.stringify(manifest));
  if (reexport && name !== "app")
    fs.appendFileSync(path.join(dir, "index.ts"), `export type * from "${needs}";\n`);
  return dir;
}

function build(dir: string, version: string) {
  const sources = ["index.ts", "indirect.ts"].filter((name) => fs.existsSync(path.join(dir, name)));
  tsc(dir, version, "nodenext", "--declaration", "--skipLibCheck", "--outDir", "dist", ...sources);
}

/** Checks every declaration file on the way, and runs the application. */
function readApp(top: string, version: string) {
  const app = path.join(top, "app");
  tsc(app, version, "nodenext", "--skipDefaultLibCheck", "reader.ts");
  const script = 'console.log((await import("./reader.js")).read.join())';
  return run(app, process.execPath, "--input-type=module", "--eval", script);
}

function fromTarballs(version: string, setup) {
  const top = fresh();
  let packed = tarball;
  for (const layer of layers) {
    const dir = createPackage(top, layer, `file:${packed}`, setup);
    pnpm(dir, "install");
    build(dir, version);
    packed = path.join(dir, run(dir, "npm", "pack", "--silent"));
  }
  return readApp(top, version);
}

function inWorkspace(version: string, setup) {
  const top = fresh();
  const hoisted = setup.hoist ? 'publicHoistPattern: [constructor-chain, "@acme/*"]' : "";
  write(top, "package.json", '{ "private": true }');
  write(top, "pnpm-workspace.yaml", `packages: ["*"]\n${hoisted}\n`);
  const dirs = layers.map((layer, index) =>
    createPackage(top, layer, index === 0 ? `file:${tarball}` : "workspace:*", setup),
  );
  pnpm(top, "install");
  for (const dir of dirs) build(dir, version);
  return readApp(top, version);
}

describe.each(compilers)("under pnpm, three packages deep, on TypeScript %s", (version) => {
  const expected = "users,admins,50,50,50,ada,root";

  describe.each(["module", "commonjs"])("libraries of type %s", (libraries) => {
    it("work from tarballs when each passes its dependency's types on", () => {
      expect(fromTarballs(version, { libraries, reexport: true })).toBe(expected);
    });

    it("work in a workspace that also hoists them", () => {
      expect(inWorkspace(version, { libraries, reexport: true, hoist: true })).toBe(expected);
    });
  });
});

describe("under pnpm, without a part of that advice", () => {
  const libraries = "module";

  it("an installed library's chain cannot be exported", () => {
    expect(() => fromTarballs("5.9", { libraries })).toThrow("TS2742");
  });

  it("a workspace emits an import that does not resolve, or cannot export", () => {
    expect(() => inWorkspace("5.9", { libraries, reexport: true })).toThrow("TS2307");
    expect(() => inWorkspace("7", { libraries, hoist: true })).toThrow("TS2883");
  });
});

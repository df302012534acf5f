// A helper that ignored a failed process would turn the tests that use it into no tests at all.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { createProject } from "./support/consumer.ts";
import { run, runCompiler } from "./support/run.ts";
import { shareOf } from "./twin-table/compile.ts";
import { tables } from "./twin-table/tables.ts";

const dir = createProject();

it.each(tables)("the table of %s fails with a compiler that does not exist", (_, compare) => {
  expect(() => compare(dir, path.join(dir, "absent"))).toThrow("Cannot find module");
});

it.each([
  ["says nothing", "process.exit(1)"],
  ["crashes after an error", 'console.log("error TS1: a"); throw new Error()'],
  ["is killed after an error", 'console.log("error TS1: a"); process.kill(process.pid)'],
])("a compiler that %s is no result", (_, script) => {
  fs.writeFileSync(path.join(dir, "tsc.js"), script);
  expect(() => runCompiler(dir, "tsc.js")).toThrow("tsc.js");
});

it("a command that does not exist is no result", () => {
  expect(() => run(dir, path.join(dir, "absent"))).toThrow("ENOENT");
});

it("the shares of a table have each cell once, with its twin and the common files", () => {
  const cells = Array.from({ length: 30 }, (_, i) => ({
    label: "",
    file: `chain${i}`,
    twin: `twin${i - (i % 2)}`,
  }));
  const namesOf = (some: typeof cells) => new Set(some.flatMap(({ file, twin }) => [file, twin]));
  const files = Object.fromEntries(["common", ...namesOf(cells)].map((name) => [name, ""]));
  const shares = [0, 1, 2].map((index) => shareOf({ files, cells, emit: false }, [index, 3]));

  const shared = shares.flatMap((share) => share.cells.map(({ file }) => file));
  expect(shared.sort()).toEqual(cells.map(({ file }) => file).sort());
  for (const share of shares) {
    expect(share.cells.length).toBeGreaterThan(0);
    expect(new Set(Object.keys(share.files))).toEqual(namesOf(share.cells).add("common"));
  }
});

// A helper that ignored a failed process would turn the tests that use it into no tests at all.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { createProject } from "./support/consumer.ts";
import { run, runCompiler } from "./support/run.ts";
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

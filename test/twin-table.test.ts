import path from "node:path";
import { expect, it } from "vitest";
import { createProject } from "./support/consumer.ts";
import { limits } from "./support/docs.ts";
import { root } from "./support/project.ts";
import { exceptions, mixinExceptions } from "./twin-table/exceptions.ts";
import { compareMixinsWithTwins } from "./twin-table/mixin-table.ts";
import { compareWithTwins } from "./twin-table/table.ts";

const dir = createProject();
// The fastest compiler. compat/ runs the others.
const compiler = path.join(root, "node_modules/ts-7");

it("compiles every chain whose hand-written twin compiles, with the same types", () => {
  const { surprises, compared } = compareWithTwins(dir, compiler);
  expect(surprises).toEqual([]);
  expect(compared).toBeGreaterThan(2000);
});

it("gives every mixin link the type that the mixin has by hand", () => {
  const { surprises, compared } = compareMixinsWithTwins(dir, compiler);
  expect(surprises).toEqual([]);
  expect(compared).toBeGreaterThan(380);
});

it.each([...exceptions, ...mixinExceptions])("documents the exception $limit", ({ limit }) => {
  expect(limits.map(({ title }) => title)).toContain(limit);
});

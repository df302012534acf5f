import path from "node:path";
import { expect, it } from "vitest";
import { createProject } from "./support/consumer.ts";
import { read } from "./support/docs.ts";
import { root } from "./support/project.ts";
import { exceptions } from "./twin-table/exceptions.ts";
import { compareWithTwins } from "./twin-table/table.ts";

const dir = createProject();

// On the fastest compiler. compat/ runs the others.
it("compiles every chain whose hand-written twin compiles, with the same types", () => {
  const { surprises, compared } = compareWithTwins(dir, path.join(root, "node_modules/ts-7"));
  expect(surprises).toEqual([]);
  expect(compared).toBeGreaterThan(2000);
});

it.each(exceptions)("documents the exception $limit", ({ limit }) => {
  expect(read("docs/limits.md")).toContain(`### ${limit}\n`);
});

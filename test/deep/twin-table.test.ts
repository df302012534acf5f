import path from "node:path";
import { expect, it } from "vitest";
import { createProject } from "../support/consumer.ts";
import { limits } from "../support/docs.ts";
import { root } from "../support/project.ts";
import { exceptions, mixinExceptions, selfReferenceExceptions } from "../twin-table/exceptions.ts";
import { tables } from "../twin-table/tables.ts";

const dir = createProject();
// The fastest compiler. compat/ runs the others.
const compiler = path.join(root, "node_modules/ts-7");

it.each(tables)("types the table of %s as their twins", (_, compare, cells) => {
  const { surprises, compared } = compare(dir, compiler);
  expect(surprises).toEqual([]);
  expect(compared).toBeGreaterThan(cells);
});

it.each([...exceptions, ...mixinExceptions, ...selfReferenceExceptions])(
  "documents the exception $limit",
  ({ limit }) => {
    expect(limits.map(({ title }) => title)).toContain(limit);
  },
);

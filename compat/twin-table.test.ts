import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { compareWithTwins } from "../test/twin-table/table.ts";
import { compilers, createFolder, installPacked, tools } from "./support.ts";

const consumer = createFolder();
fs.writeFileSync(path.join(consumer, "package.json"), "{}");
installPacked(consumer);

it.each(compilers)("TypeScript %s types the table of twins alike", (version) => {
  const { surprises, compared } = compareWithTwins(consumer, path.join(tools, `ts-${version}`));
  expect(surprises).toEqual([]);
  expect(compared).toBeGreaterThan(2000);
});

import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { tables } from "../test/twin-table/tables.ts";
import { compilers, createFolder, installPacked, tools } from "./support.ts";

const consumer = createFolder();
fs.writeFileSync(path.join(consumer, "package.json"), "{}");
installPacked(consumer);

// `npm test` has compiled them with the last one.
describe.each(compilers.slice(0, -1))("TypeScript %s", (version) => {
  it.each(tables)(
    "types the table of %s as their twins",
    (_, compare, cells) => {
      const { surprises, compared } = compare(consumer, path.join(tools, `ts-${version}`));
      expect(surprises).toEqual([]);
      expect(compared).toBeGreaterThan(cells);
    },
    600_000,
  );
});

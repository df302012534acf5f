import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { compareMixinsWithTwins } from "../test/twin-table/mixin-table.ts";
import { compareWithTwins } from "../test/twin-table/table.ts";
import { compilers, createFolder, installPacked, tools } from "./support.ts";

const consumer = createFolder();
fs.writeFileSync(path.join(consumer, "package.json"), "{}");
installPacked(consumer);

describe.each(compilers)("TypeScript %s", (version) => {
  it.each([
    ["bases and links", compareWithTwins, 2000],
    ["mixins and parents", compareMixinsWithTwins, 380],
  ])(
    "types the table of %s as their twins",
    (_, compare, cells) => {
      const { surprises, compared } = compare(consumer, path.join(tools, `ts-${version}`));
      expect(surprises).toEqual([]);
      expect(compared).toBeGreaterThan(cells);
    },
    600_000,
  );
});

import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import type { Share } from "../test/twin-table/compile.ts";
import { tables } from "../test/twin-table/tables.ts";
import { compilers, createFolder, installPacked, tools } from "./support.ts";

const consumer = createFolder();
fs.writeFileSync(path.join(consumer, "package.json"), "{}");
installPacked(consumer);

// `npm run test:deep` has compiled each whole table with the last compiler. The others are many times slower, so they share
// out the cells of the large tables, unless WHOLE_TABLES is set.
const older = compilers.slice(0, -1);
const shares = process.env.WHOLE_TABLES ? 1 : older.length;

describe.each(older)("TypeScript %s", (version) => {
  const compiler = path.join(tools, `ts-${version}`);
  const share: Share = [older.indexOf(version) % shares, shares];
  it.each(tables)(
    "types the table of %s as their twins",
    (_, compare, cells) => {
      const { surprises, compared } = compare(consumer, compiler, share);
      expect(surprises).toEqual([]);
      // Shares are only roughly equal.
      expect(compared).toBeGreaterThan(shares === 1 ? cells : cells / shares / 2);
    },
    600_000,
  );
});

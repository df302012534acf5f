// Every row of up to three steps compiles, unless a rule says why it does not.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { rules } from "../random-types/row-rules.ts";
import { commonFile, everyRow, type Row } from "../random-types/rows.ts";
import { createProject } from "../support/consumer.ts";
import { read } from "../support/docs.ts";
import { root } from "../support/project.ts";
import { errorsIn, exactHelper, writeFolder } from "../twin-table/compile.ts";

/** Batches keep the memory that the compiler needs, and its report, small. */
const BATCH = 300;

const dir = createProject();
const rows = everyRow();
const firstErrors = new Map<Row, { code: number; text: string }>();

beforeAll(() => {
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.slice(start, start + BATCH);
    const files = Object.fromEntries(batch.map(({ source }, index) => [index, source]));
    const folder = writeFolder(dir, { ...files, common: commonFile, exact: exactHelper });
    const options = { noEmit: true, skipLibCheck: true };
    for (const { file, text } of errorsIn(folder, path.join(root, "node_modules/ts-7"), options)) {
      if (!(file in batch)) throw new Error(text);
      const code = Number(/error TS(\d+)/.exec(text)[1]);
      if (!firstErrors.has(batch[file])) firstErrors.set(batch[file], { code, text });
    }
    fs.rmSync(folder, { recursive: true });
  }
}, 1_200_000);

it("refuses a row only with an error that a rule expects of it", () => {
  expect(rows.length).toBeGreaterThan(5_000);
  const unexplained = [...firstErrors]
    .filter(
      ([row, { code }]) => !rules.some((rule) => rule.applies(row) && rule.codes.includes(code)),
    )
    .map(([{ title }, { text }]) => `${title}\n${text.slice(0, 200)}`);
  expect(unexplained).toEqual([]);
});

describe.each(rules)("the rule that $name", ({ applies, heading }) => {
  it("matches some rows, and none that compiles", () => {
    const matched = rows.filter(applies);
    expect(matched.length).toBeGreaterThan(0);
    expect(matched.filter((row) => !firstErrors.has(row)).map(({ title }) => title)).toEqual([]);
  });

  it("has its heading in the docs", () => {
    const pages = fs.readdirSync(path.join(root, "docs")).map((name) => read(`docs/${name}`));
    expect(pages.join().match(/(?<=^#+ ).*/gm)).toContain(heading);
  });
});

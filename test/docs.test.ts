import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { createBatch } from "./support/batch.ts";
import { createEditor, imports } from "./support/consumer.ts";
import { expectStatedResults } from "./support/examples.ts";
import { root } from "./support/project.ts";
import { anchorOf, blocksIn, brokenLinks, read, resultLine } from "./support/docs.ts";

const editor = createEditor();
editor.install("@standard-schema/spec", read("node_modules/@standard-schema/spec/dist/index.d.ts"));

const pages = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
];
// The tutorial's blocks build on one another, and have a test of their own.
const selfContained = pages.filter((page) => page !== "docs/tutorial.md");
const docComments = read("dist/index.d.cts").replace(/^ *\* ?/gm, "");

const batch = createBatch({}, editor.dir);
const names =
  'import type { CheckClasses, Contract, DeferredStatics, RequiredStatics, WithUnset } from "constructor-chain";\n';

describe.each([
  ...selfContained.map((page) => [page, read(page)]).filter(([, text]) => text.includes("```ts")),
  ["the doc comments", docComments],
])("in %s", (_, text) => {
  it.each(
    blocksIn(text).map((code) => [
      code,
      batch(code.startsWith("import") ? code : imports + names + code),
    ]),
  )("TypeScript block %# compiles", (code, errors) => expect(errors(), code).toEqual([]));
});

it.each(
  selfContained.flatMap((page) => blocksIn(read(page))).filter((code) => code.match(resultLine)),
)("gives the results that example %# states", (example) => expectStatedResults(example));

it.each(pages)("every link in %s leads to a file, and to a heading of it", (page) => {
  expect(brokenLinks(root, page)).toEqual([]);
});

it("names a section of the API page in the doc comment of each public function", () => {
  const anchors = read("docs/api.md")
    .match(/(?<=^#+ ).*/gm)
    .map(anchorOf);
  const comments = read("dist/index.d.cts").match(
    /\/\*\*((?!\*\/)[^])*\*\/\s*(?=declare function|<\s*Parent)/g,
  );
  expect(comments.length).toBeGreaterThan(12);
  for (const comment of comments)
    expect(anchors, comment).toContain(/@see docs\/api\.md#(\S+)/.exec(comment)?.[1]);
});

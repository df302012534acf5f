import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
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

it.each([
  ...selfContained.map((page) => [page, read(page)]).filter(([, text]) => text.includes("```ts")),
  ["the doc comments", docComments],
])("every TypeScript block in %s compiles", (_, text) => {
  const blocks = blocksIn(text);
  expect(blocks.length).toBeGreaterThan(0);
  const names =
    'import type { CheckClasses, Contract, DeferredStatics, RequiredStatics, WithUnset } from "constructor-chain";\n';
  for (const code of blocks) {
    expect(editor.errors(code.startsWith("import") ? code : imports + names + code), code).toEqual(
      [],
    );
  }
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

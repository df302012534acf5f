import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { createBatch } from "./support/batch.ts";
import { createEditor } from "./support/consumer.ts";
import { anchorOf, blocksIn, brokenLinks, read, resultLine, withImports } from "./support/docs.ts";
import { expectStatedResults } from "./support/examples.ts";
import { root } from "./support/project.ts";

const editor = createEditor();
editor.install("@standard-schema/spec", read("node_modules/@standard-schema/spec/dist/index.d.ts"));
// The JavaScript page's first block is a library for the blocks after it.
const routes = blocksIn(read("docs/javascript.md"))[0];
editor.install("routes", editor.declarations(withImports(routes)));

const pages = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
];
// The tutorial's blocks build on one another, and have a test of their own.
const selfContained = pages.filter((page) => page !== "docs/tutorial.md");
const docComments = read("dist/index.d.cts").replace(/^ *\* ?/gm, "");

const batch = createBatch({ allowJs: true, checkJs: true }, editor.dir);
const examples = [
  ...selfContained.map((page) => [page, read(page)]),
  ["the doc comments", docComments],
].flatMap(([place, text]) =>
  ["ts", "js"].flatMap((language) =>
    blocksIn(text, language).map((code, index) => ({
      name: `${language} block ${index + 1} in ${place}`,
      language,
      code,
    })),
  ),
);

describe.each(examples)("$name", ({ name, language, code }) => {
  // The compiler would take any error for the expected one, so we switch its directive off and compare the codes.
  const source = withImports(code);
  const errors = batch(source.replaceAll("@ts-expect-error", "expected"), language);
  const expected = source
    .split("\n")
    .flatMap((text, index) =>
      text.includes("@ts-expect-error")
        ? [{ line: index + 1, code: /error TS(\d+)/.exec(text)?.[1] }]
        : [],
    );

  it("has the errors that it states, and no other", () => {
    const found = errors();
    expect(
      found.filter(({ line }) => !expected.some((one) => one.line === line)),
      code,
    ).toEqual([]);
    for (const { line, code: stated } of expected) {
      const codes = found.filter((error) => error.line === line).map((error) => String(error.code));
      expect(codes, code).toContainEqual(stated ?? expect.any(String));
    }
  });

  // A doc comment states its results in prose.
  if (code.match(resultLine) && !name.includes("doc comments")) {
    it("gives the results that it states", () => {
      expectStatedResults(code.includes('from "routes"') ? routes + code : code);
    });
  }
});

it("finds the examples", () => {
  expect(examples.length).toBeGreaterThan(120);
});

it("quotes the error for a forgotten static in the README as the compiler prints it", () => {
  const [{ message }] = editor.errors(
    blocksIn(read("README.md"))
      .find((code) => code.includes("class Post"))
      .replace("@ts-expect-error", ""),
  );
  const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();
  const parts = blocksIn(read("README.md"), "text")[0].split("& ...\n");
  expect(parts).toHaveLength(2);
  for (const part of parts) expect(oneLine(message)).toContain(oneLine(part));
});

it.each(pages)("every link in %s leads to a file, and to a heading of it", (page) => {
  expect(brokenLinks(root, page)).toEqual([]);
});

const apiAnchors = read("docs/api.md")
  .match(/(?<=^#+ ).*/gm)
  .map(anchorOf);

it("names a section of the API page in the doc comment of each public function", () => {
  const comments = read("dist/index.d.cts").match(
    /\/\*\*((?!\*\/)[^])*\*\/\s*(?=declare function|<\s*Parent)/g,
  );
  expect(comments.length).toBeGreaterThan(12);
  for (const comment of comments)
    expect(apiAnchors, comment).toContain(/@see docs\/api\.md#(\S+)/.exec(comment)?.[1]);
});

it.each([
  "abstract-true",
  "adoptstaticsc",
  "branchesc-keys-valuefor",
  "chainablebase-options",
  "checkclasses-true",
  "cnextcontractshapeoptions",
  "cnextstatics",
  "deferstaticsc-and-requirestaticsc",
  "inherit-false",
  "staticsofc-and-staticsofc",
])("keeps docs/api.md#%s, to which a released hover links", (anchor) => {
  expect(apiAnchors).toContain(anchor);
});

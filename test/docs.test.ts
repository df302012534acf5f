import fs from "node:fs";
import path from "node:path";
import * as library from "constructor-chain";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { root } from "./support/project.ts";
import { anchorOf, blocksIn, read, resultLine, withChecks } from "./support/docs.ts";

const editor = createEditor();

const pages = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
];
const docComments = read("dist/index.d.cts").replace(/^ *\* ?/gm, "");

it.each([
  ...pages.map((page) => [page, read(page)]).filter(([, text]) => text.includes("```ts")),
  ["the doc comments", docComments],
])("every TypeScript block in %s compiles", (_, text) => {
  const blocks = blocksIn(text);
  expect(blocks.length).toBeGreaterThan(0);
  const names = 'import type { CheckClasses, Contract } from "constructor-chain";\n';
  for (const code of blocks) {
    expect(editor.errors(code.startsWith("import") ? code : imports + names + code), code).toEqual(
      [],
    );
  }
});

it.each(pages.flatMap((page) => blocksIn(read(page))).filter((code) => code.match(resultLine)))(
  "gives the results that example %# states",
  (example) => {
    const { code } = transformSync(withChecks(example.replace(/^import .*/gm, "")), {
      loader: "ts",
    });
    expect.hasAssertions();
    const check = (actual, stated) => expect(actual).toEqual(stated);
    new Function("check", ...Object.keys(library), code)(check, ...Object.values(library));
  },
);

it.each(pages)("every link in %s leads to a file, and to a heading of it", (page) => {
  const links = read(page).match(/(?<=\]\()(?!https:)[^ )]+(?=\))/g) ?? [];
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const text = read(file ? path.join(path.dirname(page), file) : page);
    return anchor && !text.match(/(?<=^#+ ).*/gm).some((title) => anchorOf(title) === anchor);
  });
  expect(broken).toEqual([]);
});

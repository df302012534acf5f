// What is in the packed package, beside its code.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { expect, it } from "vitest";
import { options } from "../test/support/consumer.ts";
import { brokenLinks } from "../test/support/docs.ts";
import { serveFile } from "../test/support/project.ts";
import { createConsumer, installPacked } from "./support.ts";

const consumer = createConsumer();
installPacked(consumer);
const installed = path.join(consumer, "node_modules/constructor-chain");
const read = (file: string) => fs.readFileSync(path.join(installed, file), "utf8");

it("has every file and heading that its pages link to", () => {
  const pages = [
    "README.md",
    ...fs.readdirSync(path.join(installed, "docs")).map((name) => `docs/${name}`),
  ];
  expect(pages).toContain("docs/api.md");
  expect(pages.flatMap((page) => brokenLinks(installed, page))).toEqual([]);
});

it("has every page and heading that a hover names", () => {
  const links = read("dist/index.d.cts").match(/(?<=@see )\S+/g);
  expect(links.length).toBeGreaterThan(12);
  expect(brokenLinks(installed, "README.md", links)).toEqual([]);
});

it.each([
  ["main.mts", "|contract<{}>()", "src/contract.ts", "contract<Shape extends object>()"],
  ["main.cts", "|deferStatics(Root)", "src/shared-base-class.ts", "deferStatics<Chain"],
  ["main.mts", "contract<{}>({ |inherit: false })", "src/contract.ts", "inherit?:"],
  ["main.mts", "let chain: |Chainable<typeof Date>", "src/chainable.ts", "Chainable<\n  Base,"],
  [
    "main.mts",
    "Root.|next({})",
    "types/link/method.ts",
    "<\n    // The class that the method is called on.",
  ],
])("leads from %s, at %s, to %s", (name, use, file, start) => {
  const main = path.join(consumer, name);
  const source = `import { Chainable, contract, deferStatics } from "constructor-chain";
    const Root = Chainable(Date); ${use};`;
  const { service, open } = serveFile(main, options);
  open(source.replace("|", ""));
  const { fileName, textSpan } = service.getDefinitionAtPosition(main, source.indexOf("|")).at(-1);
  // The step that the editor's server takes next. The language service does not take it by itself.
  const found = (service as ts.LanguageService & { getSourceMapper() })
    .getSourceMapper()
    .tryGetSourcePosition({ fileName, pos: textSpan.start });
  expect(path.relative(fs.realpathSync(installed), found.fileName)).toBe(file);
  expect(read(file).slice(found.pos, found.pos + start.length)).toBe(start);
});

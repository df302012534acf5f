// What the manual says of the tools that a library's author runs on its source and declarations.
import fs from "node:fs";
import path from "node:path";
import babel from "@babel/core";
import presetTypeScript from "@babel/preset-typescript";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { ESLint } from "eslint";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import typescript from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { blockUnder, withImports } from "../test/support/docs.ts";
import { createConsumer, installPacked, run, tool } from "./support.ts";

const consumer = createConsumer();
installPacked(consumer);
const entry = path.join(consumer, "entry.d.ts");
fs.writeFileSync(entry, 'export type * from "constructor-chain"; export declare const version: 1;');
const withValues = /^export \* from ["']constructor-chain["']/m;

it("rollup-plugin-dts turns `export type *` into `export *`", async () => {
  const bundle = await rollup({ input: entry, plugins: [dts()], external: ["constructor-chain"] });
  expect((await bundle.generate({})).output[0].code).toMatch(withValues);
});

it("API Extractor does too", () => {
  const rolled = path.join(consumer, "rolled.d.ts");
  const compilerOptions = { module: "nodenext", types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: consumer,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: rolled },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(consumer, "package.json"),
  });
  expect(Extractor.invoke(config).succeeded).toBe(true);
  expect(fs.readFileSync(rolled, "utf8")).toMatch(withValues);
});

it("Babel 7 takes `declare static` only with allowDeclareFields", () => {
  const compile = (options: object) =>
    babel.transformSync("class Row { declare static table: string; }", {
      presets: [[presetTypeScript, options]],
      filename: "row.ts",
      configFile: false,
    }).code;
  expect(() => compile({})).toThrow("allowDeclareFields");
  expect(compile({ allowDeclareFields: true })).toBe("class Row {}");
});

describe.each([
  ["with the brand", "", true],
  ["with plainInstances", ", { plainInstances: true }", false],
])("docs: The brand in linters and documentation", (label, options, isNoisy) => {
  const dir = fs.mkdtempSync(path.join(consumer, "tools-"));
  const example = blockUnder("docs/limits.md", "The brand in linters and documentation");
  const source = withImports(example.replace("Chainable(Row", `$&${options}`));
  const compilerOptions = { strict: true, module: "nodenext", types: [], skipLibCheck: true };
  fs.writeFileSync(path.join(dir, "user.ts"), `${source} export { Row, User };`);
  fs.writeFileSync(path.join(dir, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  it(`typescript-eslint, ${label}`, async () => {
    const parserOptions = { project: "./tsconfig.json", tsconfigRootDir: dir };
    const overrideConfig = [
      ...typescript.configs.strictTypeChecked,
      { languageOptions: { parserOptions } },
    ];
    const eslint = new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig });
    const rules = (await eslint.lintFiles("user.ts"))[0].messages.map(({ ruleId }) => ruleId);
    // This one shows that the file was linted.
    expect(rules).toContain("@typescript-eslint/no-unused-vars");
    expect(rules.includes("@typescript-eslint/no-unsafe-class-instance-assignment")).toBe(isNoisy);
  });

  it(`TypeDoc, ${label}`, () => {
    run(dir, tool("typedoc"), "user.ts", "--json", "docs.json");
    const { children } = JSON.parse(fs.readFileSync(path.join(dir, "docs.json"), "utf8"));
    const members = children.find(({ name }) => name === "User").children.map(({ name }) => name);
    expect(members.includes("[species]")).toBe(isNoisy);
    expect(members.filter((name) => name === "constructor")).toHaveLength(isNoisy ? 2 : 1);
  });
});

// What the guide says of the tools that a library's author runs on its source and declarations.
import fs from "node:fs";
import path from "node:path";
import babel from "@babel/core";
import presetTypeScript from "@babel/preset-typescript";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { expect, it } from "vitest";
import { createConsumer, installPacked } from "./support.ts";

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

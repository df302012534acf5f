// The tools that an application's code goes through, and the engines that then run it.
import fs from "node:fs";
import path from "node:path";
import babel from "@babel/core";
import presetEnv from "@babel/preset-env";
import reactNative from "@react-native/babel-preset";
import swc from "@swc/core";
import { buildSync } from "esbuild";
import { rollup } from "rollup";
import { build } from "vite";
import { run, tools } from "./support.ts";

/** Each gives the one script that it makes of a file and its imports. */
export const bundlers = {
  esbuild: (file: string, options = {}) =>
    buildSync({ entryPoints: [file], bundle: true, write: false, ...options }).outputFiles[0].text,

  async Rollup(file: string) {
    const library = path.join(file, "../node_modules/constructor-chain/dist/index.js");
    const resolveId = (name: string) => (name === "constructor-chain" ? library : null);
    const bundle = await rollup({ input: file, plugins: [{ name: "library", resolveId }] });
    return (await bundle.generate({ format: "iife" })).output[0].code;
  },

  async Vite(file: string) {
    const { output } = await build({
      root: path.dirname(file),
      configFile: false,
      logLevel: "error",
      build: { write: false, rolldownOptions: { input: file, output: { format: "iife" } } },
    });
    return output[0].code;
  },
};

const byBabel = (preset: unknown, options: object) => (code: string) =>
  babel.transformSync(code, {
    presets: [[preset, options]],
    filename: "bundle.js",
    configFile: false,
    sourceType: "script",
  }).code;
const bySwc = (options: object) => (code: string) =>
  swc.transformSync(code, { isModule: false, jsc: { target: "es5", ...options } }).code;

/** Each compiles a script to one without classes. */
export const downlevel = {
  Babel: byBabel(presetEnv, {}),
  "Babel, loose": byBabel(presetEnv, { loose: true }),
  swc: bySwc({}),
  "swc, loose": bySwc({ loose: true }),
  "React Native's preset": byBabel(reactNative, {
    enableBabelRuntime: false,
    disableImportExportTransform: true,
  }),
};

const hermesFolder = { linux: "linux64-bin", darwin: "osx-bin" }[process.platform] ?? "win64-bin";

export const engines = {
  Node: [process.execPath, "--allow-natives-syntax"],
  Hermes: [path.join(tools, "hermes-engine-cli", hermesFolder, "hermes")],
  QuickJS: ["qjs"],
};

/** What a script prints on an engine. It is saved in `dir`. */
export function printed(dir: string, engine: keyof typeof engines, code: string) {
  fs.writeFileSync(path.join(dir, "bundle.cjs"), code);
  const [command, ...args] = engines[engine];
  return run(dir, command, ...args, "bundle.cjs");
}

// Counts how often the checker calls one of its own functions for a file, by the type alias that caused each call.
// It loads a patched copy of typescript.js, in memory. docs/contributing.md says when to use it.
import console from "node:console";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import process from "node:process";

const [file, counted = "structuredTypeRelatedTo"] = process.argv.slice(2);
if (!file) throw new Error("No file to check. Pass one: node scripts/count-checker-calls.js a.ts");

const require = createRequire(import.meta.url);
const compilerFile = require.resolve("typescript");
let source = fs.readFileSync(compilerFile, "utf8");

/** Sends each call of the checker's function `name` through `hooks[hook]`. */
function intercept(name, hook) {
  const start = `  function ${name}(`;
  if (!source.includes(start)) throw new Error(`typescript.js has no function ${name}.`);
  const wrapper = `${start}...args) { return hooks.${hook}(() => ${name}_${hook}(...args), ...args); }`;
  source = source.replace(start, `${wrapper}\n  function ${name}_${hook}(`);
}

const counts = new Map();
let cause = "(outside any conditional type)";
const hooks = {
  count(proceed) {
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
    return proceed();
  },
  // The cause is the declaration around the innermost conditional type that is being evaluated.
  blame(proceed, { node }) {
    const outer = cause;
    while (node.parent.parent) node = node.parent;
    cause = node.name?.text ?? outer;
    const result = proceed();
    cause = outer;
    return result;
  },
};
intercept(counted, "count");
intercept("getConditionalType", "blame");

const module = { exports: {} };
const scope = {
  module,
  require,
  hooks,
  __filename: compilerFile,
  __dirname: path.dirname(compilerFile),
};
new Function(...Object.keys(scope), source)(...Object.values(scope));
const ts = module.exports;

const { options } = ts.convertCompilerOptionsFromJson(
  { strict: true, skipLibCheck: true, target: "es2022", module: "nodenext", types: [] },
  ".",
);
const program = ts.createProgram([file], options);
const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
for (const { messageText } of errors)
  console.error(ts.flattenDiagnosticMessageText(messageText, "\n"));
for (const [name, count] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, 15))
  console.log(String(count).padStart(8), name);
process.exitCode = errors.length > 0 ? 1 : 0;

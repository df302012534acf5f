import vm from "node:vm";
import ts from "typescript";

/** Compiles a script as `tsc` would, runs it with these globals, and gives its last statement's value. */
export const runCompiled = (source: string, options: ts.CompilerOptions, globals: object) =>
  vm.runInNewContext(ts.transpile(source, options), globals);

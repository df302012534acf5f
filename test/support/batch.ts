import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { createProject, describeError, options } from "./consumer.ts";

/**
 * Lets many tests share one compile. Each adds its program while the tests are collected, and gets a function
 * that gives that program's errors, with their lines counted from 0. The first of those to be called starts the compiler.
 */
export function createBatch(overrides: ts.CompilerOptions = {}, dir = createProject()) {
  const folder = fs.mkdtempSync(path.join(dir, "batch-"));
  const files: string[] = [];
  let program: ts.Program | undefined;

  return function add(source: string, extension = "ts") {
    const file = path.join(folder, `${files.length}.${extension}`);
    fs.writeFileSync(file, source);
    files.push(file);
    return () => {
      program ??= ts.createProgram(files, { ...options, ...overrides });
      const parsed = program.getSourceFile(file);
      return [
        ...program.getSyntacticDiagnostics(parsed),
        ...program.getSemanticDiagnostics(parsed),
      ].map((error) => ({
        ...describeError(error, source),
        line: parsed.getLineAndCharacterOfPosition(error.start).line,
      }));
    };
  };
}

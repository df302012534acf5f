import fs from "node:fs";
import path from "node:path";
import { installBuild, root } from "../test/support/project.ts";
import { run } from "../test/support/run.ts";

/** Inside node_modules, where generated files find the peers and stay out of git. */
export const scratch = path.join(import.meta.dirname, "node_modules/.scratch");

/** The one source file of the project in `scratch`. */
export const programFile = path.join(scratch, "program.mts");

export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "nodenext",
};

export const compilers = {
  "6.0": path.join(root, "node_modules/typescript/bin/tsc"),
  "7": path.join(import.meta.dirname, "node_modules/ts-7/bin/tsc"),
};

export type Version = keyof typeof compilers;

/** Gives the project the declarations of this source, as `./library.mjs`. */
export function publish(source: string): void {
  const file = path.join(scratch, "library.mts");
  fs.writeFileSync(file, source);
  const options = "--ignoreConfig --strict --module nodenext --declaration --emitDeclarationOnly";
  run(scratch, process.execPath, compilers["7"], ...options.split(" "), file);
  fs.rmSync(file);
}

/** Makes the project, with our build installed in it. */
export function prepareScratch(): void {
  installBuild(scratch);
  const config = JSON.stringify({ compilerOptions, files: [programFile] });
  fs.writeFileSync(path.join(scratch, "tsconfig.json"), config);
}

import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { runCompiler } from "../support/run.ts";

export interface Cell {
  label: string;
  /** The file that uses a chain. It asserts that its types are the twin's. */
  file: string;
  /** The file that says the same by hand. */
  twin: string;
  /** It is a documented exception, and has to fail. */
  listed?: boolean;
}

export interface Table {
  /** The text of each file, by its name without `.ts`. */
  files: Record<string, string>;
  cells: Cell[];
  /** Whether declarations are emitted too, and then compiled in their turn. */
  emit: boolean;
  /** Compiler options, on top of `strict`. */
  options?: object;
}

/** `exact` goes by identity, so it fails on `any` and on `never`. */
export const exactHelper = `
  type IsEqual<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function exact<Actual, Expected>(proof: IsEqual<Actual, Expected>): void;`;

const commonOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "esnext",
  moduleResolution: "bundler",
};

/** A new folder below `dir`, with these TypeScript files. */
export function writeFolder(dir: string, files: Table["files"]) {
  const folder = fs.mkdtempSync(path.join(dir, "table-"));
  for (const [name, text] of Object.entries(files))
    fs.writeFileSync(path.join(folder, `${name}.ts`), text);
  return folder;
}

/** Compiles the files in a folder, and gives the first line of each error, with where it is. */
export function errorsIn(folder: string, compiler: string, options: object) {
  const config = { compilerOptions: { ...commonOptions, ...options }, include: ["*.ts"] };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  const report = runCompiler(folder, path.join(compiler, "bin/tsc"), "--pretty", "false");
  return (report.match(/^\S.*/gm) ?? []).map((text) => {
    const [file, place] = text.split(/(?:\.d)?\.ts\(/);
    return { file, line: parseInt(place), text };
  });
}

/** One of several parts of a table, which between them have each cell once. */
export type Share = [index: number, of: number];

/** Where the package is installed, the compiler's folder, and the share of the table if not all of it. */
export type Run = [dir: string, compiler: string, share?: Share];

/** It goes by a hash, as every third cell would be the same few columns. Cells stay with their twin. */
export function shareOf(table: Table, [index, of]: Share): Table {
  const isKept = ({ twin }: Cell) =>
    createHash("sha256").update(twin).digest().readUInt32BE() % of === index;
  const left = new Set(table.cells.flatMap((cell) => (isKept(cell) ? [] : [cell.file, cell.twin])));
  const files = Object.entries(table.files).filter(([name]) => !left.has(name));
  return { ...table, files: Object.fromEntries(files), cells: table.cells.filter(isKept) };
}

/**
 * A surprise is a cell that fails and is no listed exception, or is listed and passes. Only cells whose twin
 * compiles are compared.
 */
export function compileTable(table: Table, ...[dir, compiler, share = [0, 1]]: Run) {
  const { files, cells, emit, options } = shareOf(table, share);
  const folder = writeFolder(dir, files);
  const emitOptions = { declaration: true, emitDeclarationOnly: true, outDir: "out" };
  const inSource = errorsIn(folder, compiler, {
    ...options,
    ...(emit ? emitOptions : { noEmit: true }),
  });
  const inEmitted = emit ? errorsIn(path.join(folder, "out"), compiler, { noEmit: true }) : [];
  // Of each file's errors the map keeps the last that it is given, which is the first.
  const errors = new Map(
    [...inSource, ...inEmitted].reverse().map(({ file, text }) => [file, text]),
  );

  const compared = cells.filter(({ twin }) => !errors.has(twin));
  const surprises = [...errors]
    .filter(([name]) => !cells.some(({ file, twin }) => name === file || name === twin))
    .map(([, line]) => line);
  for (const { label, file, listed = false } of compared) {
    if (errors.has(file) !== listed)
      surprises.push(`${label}: ${errors.get(file) ?? "listed, but passes"}`);
  }
  return { surprises, compared: compared.length };
}

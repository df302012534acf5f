// A consumer's project, for the tests and the benchmark. The latter runs outside vitest.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

export const root = path.resolve(import.meta.dirname, "../..");

/** Installs the built package in the project at `dir`. */
export function installBuild(dir: string): void {
  const installed = path.join(dir, "node_modules/constructor-chain");
  fs.cpSync(path.join(root, "dist"), path.join(installed, "dist"), { recursive: true });
  fs.copyFileSync(path.join(root, "package.json"), path.join(installed, "package.json"));
}

/** Shared, so that a process parses the standard library once, however many services it starts. */
const documents = ts.createDocumentRegistry();

/** Shared too. The registry knows a text by its path and version, and two services may open the same path. */
let latestVersion = 0;

/** A language service with one open file, whose text `open` replaces. */
export function serveFile(
  file: string,
  options: ts.CompilerOptions,
): { service: ts.LanguageService; open(source: string): void } {
  let text = "";
  let version = 0;
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => path.dirname(file),
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => (name === file ? String(version) : "0"),
      getScriptSnapshot(name) {
        const content = name === file ? text : ts.sys.readFile(name);
        return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
      },
    },
    documents,
  );
  function open(source: string): void {
    text = source;
    version = ++latestVersion;
  }
  return { service, open };
}

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll } from "vitest";
import { installBuild, serveFile } from "./project.ts";

/** A project outside the checkout with the built package installed. It is removed after the tests. */
export function createProject() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "constructor-chain-")));
  afterAll(() => fs.rmSync(dir, { recursive: true, force: true }));
  installBuild(dir);
  fs.writeFileSync(path.join(dir, "package.json"), '{ "type": "module" }');
  return dir;
}

export const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  declaration: true,
};

export const imports =
  'import { adoptStatics, branches, Chainable, contract, deferStatics, requireStatics, staticsOf, type StaticsOf } from "constructor-chain";\n';

/** An error, with the text that it underlines. */
export const describeError = (
  { code, start = 0, length = 0, messageText }: ts.Diagnostic,
  source: string,
) => ({
  code,
  at: source.slice(start, start + length),
  message: ts.flattenDiagnosticMessageText(messageText, "\n"),
});

/** An editor on such a project. Each call replaces the text of its one open file. */
export function createEditor(overrides: ts.CompilerOptions = {}) {
  const dir = createProject();
  const file = path.join(dir, "main.ts");
  const { service, open } = serveFile(file, { ...options, ...overrides });
  function emit(source: string) {
    open(source);
    return service.getEmitOutput(file, true);
  }

  return {
    dir,
    file,
    service,
    /** Opens the source without its `|` and returns where that stood. */
    cursor(source: string) {
      const position = source.lastIndexOf("|");
      open(source.slice(0, position) + source.slice(position + 1));
      return position;
    },
    errors(source: string) {
      open(source);
      return [
        ...service.getSyntacticDiagnostics(file),
        ...service.getSemanticDiagnostics(file),
      ].map((error) => describeError(error, source));
    },
    declarations: (source: string) => emit(source).outputFiles[0]?.text ?? "",
    /** Installs a package that is nothing but these declarations. */
    install(name: string, declarations: string, type = "module") {
      const installed = path.join(dir, "node_modules", name);
      const manifest = JSON.stringify({ type, exports: "./index.js" });
      fs.mkdirSync(installed, { recursive: true });
      fs.writeFileSync(path.join(installed, "package.json"), manifest);
      fs.writeFileSync(path.join(installed, "index.d.ts"), declarations);
    },
    declarationErrorCodes: (source: string) => emit(source).diagnostics.map(({ code }) => code),
    /** Every declaration that the package exports. */
    exported() {
      open(imports);
      const program = service.getProgram();
      const checker = program.getTypeChecker();
      const entry = program.getSourceFile(`${dir}/node_modules/constructor-chain/dist/index.d.ts`);
      const names = checker.getExportsOfModule(checker.getSymbolAtLocation(entry));
      return names.flatMap((name) => checker.getAliasedSymbol(name).declarations);
    },
    /** What the last call of `errors` cost. */
    instantiations: () => service.getProgram()?.getInstantiationCount() ?? NaN,
    types: () => service.getProgram()?.getTypeCount() ?? NaN,
  };
}

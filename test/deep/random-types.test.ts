import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { randomPrograms } from "../random-types/program.ts";
import { createProject, options } from "../support/consumer.ts";

const seed = Number(process.env.SEED ?? 20261220);
const count = Number(process.env.COUNT ?? 60);

const dir = createProject();
const programs = randomPrograms(seed, count).map((source, index) => {
  const file = path.join(dir, `program${index}.ts`);
  fs.writeFileSync(file, source);
  return { file, source };
});
const compiler = ts.createProgram(
  programs.map(({ file }) => file),
  options,
);

it.each(programs)(
  `types random program %# of seed ${seed} as the model does`,
  ({ file, source }) => {
    const parsed = compiler.getSourceFile(file);
    const errors = [
      ...compiler.getSyntacticDiagnostics(parsed),
      ...compiler.getSemanticDiagnostics(parsed),
      ...compiler.getDeclarationDiagnostics(parsed),
    ].map(({ start, messageText }) => ({
      line: parsed.getLineAndCharacterOfPosition(start).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
    expect(errors, source).toEqual([]);
  },
);

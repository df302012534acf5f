// Breaks each branch of each conditional type in the given files, by putting the other branch in its place, and
// lists those that `npm run test:fast` does not notice. It works on a copy of the checkout.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";

interface Mutant {
  /** The file and line of the branch, and how it starts. */
  label: string;
  text: string;
}

/** A test against `unknown` only defers or distributes a type, so its `never` branch is not one to break. */
function alwaysPasses({ extendsType, falseType }: ts.ConditionalTypeNode): boolean {
  return /^\[?unknown\]?$/.test(extendsType.getText()) && falseType.getText() === "never";
}

function mutantsOf(file: string): Mutant[] {
  const source = ts.createSourceFile(
    file,
    fs.readFileSync(file, "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const mutants: Mutant[] = [];
  function replace(branch: ts.TypeNode, other: ts.TypeNode): void {
    const { line } = source.getLineAndCharacterOfPosition(branch.getStart());
    mutants.push({
      label: `${file}:${line + 1} ${branch.getText().replace(/\s+/g, " ").slice(0, 60)}`,
      text: `${source.text.slice(0, branch.getStart())}(${other.getText()})${source.text.slice(branch.end)}`,
    });
  }
  function visit(node: ts.Node): void {
    if (ts.isConditionalTypeNode(node)) {
      replace(node.trueType, node.falseType);
      if (!alwaysPasses(node)) replace(node.falseType, node.trueType);
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return mutants;
}

function passes(dir: string): boolean {
  const { status, error } = spawnSync("npm", ["run", "--silent", "test:fast"], { cwd: dir });
  if (error) throw error;
  return status === 0;
}

const files = process.argv.slice(2);
if (files.length === 0)
  throw new Error("No file to break. Pass some, as in: npm run test:branches -- types/mixin/*");

const copy = fs.mkdtempSync(path.join(os.tmpdir(), "constructor-chain-"));
process.on("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
for (const name of ["package.json", "tsconfig.json", "scripts", "src", "types", "test-d"])
  fs.cpSync(name, path.join(copy, name), { recursive: true });
fs.symlinkSync(path.resolve("node_modules"), path.join(copy, "node_modules"));
if (!passes(copy))
  throw new Error(
    "The tests fail with no branch broken. Run npm run test:fast, and mend that first.",
  );

let [broken, missed] = [0, 0];
for (const file of files.map((name) => path.relative(".", name))) {
  for (const { label, text } of mutantsOf(file)) {
    fs.writeFileSync(path.join(copy, file), text);
    broken += 1;
    if (!passes(copy)) continue;
    missed += 1;
    console.log(`not noticed: ${label}`);
  }
  fs.copyFileSync(file, path.join(copy, file));
}
console.log(`${broken - missed} of ${broken} broken branches were noticed`);
process.exitCode = missed > 0 ? 1 : 0;

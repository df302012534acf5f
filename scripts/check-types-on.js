// Runs the type tests on a version of TypeScript that the project does not depend on: `next`, unless one is given.
// The types lean on how the compiler works, so a coming release can break them with no change of ours.
import { spawnSync } from "node:child_process";
import console from "node:console";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";

const version = process.argv[2] ?? "next";
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "constructor-chain-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "inherit" }).status === 0;

if (!succeeds("npm", "install", "--silent", "--prefix", folder, `typescript@${version}`)) {
  console.error(
    `typescript@${version} could not be installed. Pass a version that your registry has, as in: npm run test:next -- latest`,
  );
  process.exit(1);
}
const compiler = path.join(folder, "node_modules/typescript");
const installed = JSON.parse(fs.readFileSync(path.join(compiler, "package.json"), "utf8")).version;
const passes = succeeds(process.execPath, "scripts/check-types.js", compiler);
console.log(`The type tests ${passes ? "pass" : "fail"} on TypeScript ${installed}.`);
process.exitCode = passes ? 0 : 1;

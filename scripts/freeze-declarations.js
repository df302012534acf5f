// Emits test/released/sample.ts against the build, as the declarations of a library that uses this version.
import { execFileSync } from "node:child_process";
import fs from "node:fs";

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const release = version.replace(/\.\d+$/, "");
const frozen = `test/released/${release}.d.ts`;
if (fs.existsSync(frozen))
  throw new Error(`${frozen} exists, and a release never changes. Raise the version first.`);

const options =
  "--ignoreConfig --strict --target es2022 --lib es2022 --module nodenext --rootDir test/released --outDir node_modules/.frozen";
const args = [
  ...options.split(" "),
  "--declaration",
  "--emitDeclarationOnly",
  "test/released/sample.ts",
];
execFileSync("node", ["node_modules/typescript/bin/tsc", ...args], { stdio: "inherit" });
const emitted = fs.readFileSync("node_modules/.frozen/sample.d.ts", "utf8");
fs.writeFileSync(
  frozen,
  `// Emitted for a library that was built with constructor-chain ${release}. Do not edit.\n${emitted}`,
);

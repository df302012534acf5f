// Emits test/released/sample.ts against the build, as the declarations of a library that uses this version.
// The compilers differ in what they spell out, so each one's output is kept, unless an older compiler's is the same.
import { execFileSync } from "node:child_process";
import fs from "node:fs";

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const release = version.replace(/\.\d+$/, "");
if (fs.readdirSync("test/released").some((name) => name.startsWith(`${release}-`)))
  throw new Error(`${release} is frozen, and a release never changes. Raise the version first.`);

const options =
  "--strict --target es2022 --lib es2022 --module nodenext --rootDir test/released --outDir node_modules/.frozen --declaration --emitDeclarationOnly";

function emitWith(compiler) {
  // From version 6 on, a compiler that is given files has to be told to pass over tsconfig.json.
  const ignoreConfig = parseInt(compiler) >= 6 ? ["--ignoreConfig"] : [];
  const tsc = `compat/node_modules/ts-${compiler}/bin/tsc`;
  const args = [tsc, ...ignoreConfig, ...options.split(" "), "test/released/sample.ts"];
  execFileSync("node", args, { stdio: "inherit" });
  return fs.readFileSync("node_modules/.frozen/sample.d.ts", "utf8");
}

// All are emitted before any is written, so that an error leaves no release half frozen.
const outputs = new Map();
for (const compiler of ["5.4", "5.9", "6.0", "7"]) {
  const emitted = emitWith(compiler);
  if (!outputs.has(emitted)) outputs.set(emitted, compiler);
}
for (const [emitted, compiler] of outputs) {
  fs.writeFileSync(
    `test/released/${release}-ts${compiler}.d.ts`,
    `// Emitted by TypeScript ${compiler} for a library that was built with constructor-chain ${release}. Do not edit.\n${emitted}`,
  );
}

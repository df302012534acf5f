// Type-checks the source and runs the type tests, with the compiler in the folder that is given.
import { spawnSync } from "node:child_process";
import path from "node:path";
import process from "node:process";

const tsc = path.join(process.argv[2], "bin/tsc");
for (const project of [".", "test-d/no-null-checks"]) {
  const { status } = spawnSync(process.execPath, [tsc, "--project", project], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}

import { spawnSync } from "node:child_process";

function start(cwd: string, command: string, args: string[]) {
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1e8 });
  const failure = () =>
    new Error(`${command} ${args.join(" ")}\n${result.error ?? result.stdout + result.stderr}`);
  return { ...result, failure };
}

/** Runs a command and returns its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, failure } = start(cwd, command, args);
  if (status !== 0) throw failure();
  return stdout.trim();
}

/**
 * Runs the script `tsc` and returns its report, errors or not. It throws if the compiler did not run to its
 * end, since no report would pass for no errors.
 */
export function runCompiler(cwd: string, tsc: string, ...args: string[]): string {
  const { status, stdout, stderr, failure } = start(cwd, process.execPath, [tsc, ...args]);
  if (status === null || stderr || (status !== 0) !== /error TS\d+/.test(stdout)) throw failure();
  return stdout;
}

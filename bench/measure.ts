import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Contender, Statics } from "./contenders.ts";

// Inside node_modules, where generated files find the peers and stay out of git.
const scratch = path.join(import.meta.dirname, "node_modules/.scratch");
const root = path.resolve(import.meta.dirname, "..");

export function installOurBuild(): void {
  const installed = path.join(scratch, "node_modules/constructor-chain");
  fs.cpSync(path.join(root, "dist"), path.join(installed, "dist"), { recursive: true });
  fs.copyFileSync(path.join(root, "package.json"), path.join(installed, "package.json"));
}

function importLine({ uses }: Contender, keyword = "import"): string {
  return uses ? `${keyword} { ${uses.binding} } from "${uses.from}";` : "";
}

function bundle(contents: string, minify: boolean): string {
  const stdin = { contents, resolveDir: scratch, loader: "ts" } as const;
  const { outputFiles } = buildSync({
    stdin,
    minify,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

export type LinkKind = "add" | "override";

/** What a chain cost to check, or the first error that it gave. */
export type Check = { instantiations: number; seconds: number } | { error: string };

/** Compiles a chain and reads it back, so that a type that decayed counts as a failure. */
export function check(contender: Contender, kind: LinkKind, depth: number): Check {
  const links = Array.from({ length: depth }, (_, index) => {
    const i = String(index + 1);
    const statics: Statics = kind === "add" ? { [`k${i}`]: i } : { [`k${i}`]: i, v: i };
    return `const c${i} = ${contender.link(`c${index}`, statics)};`;
  });
  const leaf = `c${depth}`;
  const lines = [
    importLine(contender),
    `const c0 = ${contender.root};`,
    ...links,
    `export const read: [1, "r", number] = [${leaf}.k1, ${leaf}.r, ${contender.construct(leaf, "1")}.x];`,
    kind === "override" ? `${leaf}.v satisfies ${depth};` : "",
    "// @ts-expect-error",
    `${leaf}.k1 satisfies 2;`,
  ];
  fs.writeFileSync(path.join(scratch, "chain.mts"), lines.join("\n"));
  const flags =
    "--ignoreConfig --strict --noEmit --skipLibCheck --extendedDiagnostics --target es2022 --lib es2022 --module nodenext";
  const args = [
    path.join(root, "node_modules/typescript/bin/tsc"),
    ...flags.split(" "),
    "chain.mts",
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: scratch,
    encoding: "utf8",
    timeout: 60_000,
  });
  if (status !== 0) return { error: /TS\d+/.exec(stdout)?.[0] ?? "no result" };
  return {
    instantiations: Number(/Instantiations:\s+(\d+)/.exec(stdout)?.[1]),
    seconds: Number(/Check time:\s+([\d.]+)/.exec(stdout)?.[1]),
  };
}

/** The longest chain that compiles, found by bisection up to `ceiling`. */
export function deepest(contender: Contender, kind: LinkKind, ceiling: number): number {
  let [passes, fails] = [0, ceiling + 1];
  for (let depth = ceiling; fails - passes > 1; depth = Math.floor((passes + fails) / 2)) {
    if ("error" in check(contender, kind, depth)) fails = depth;
    else passes = depth;
  }
  return passes;
}

/** Bytes that the one import adds to a bundle, minified and gzipped. */
export function size(contender: Contender): number {
  return contender.uses ? gzipSync(bundle(importLine(contender, "export"), true)).length : 0;
}

/**
 * Nanoseconds for `expression`, given `Leaf`, a chain of ten links, and a counter `i`. Each of five
 * processes gives its best of seven rounds, so that no contender inherits another's inline caches.
 */
export function nanoseconds(contender: Contender, expression: string, count: number): number {
  const script = bundle(
    `${importLine(contender)}
    let chain = ${contender.root};
    for (let i = 0; i < 10; i++) chain = ${contender.link("chain", { k: "i" })};
    const Leaf = chain;
    const round = () => {
      const start = performance.now();
      for (let i = 0; i < ${count}; i++) globalThis.sink = ${expression};
      return performance.now() - start;
    };
    console.log(Math.min(...Array.from({ length: 7 }, round)) * 1e6 / ${count});`,
    false,
  );
  const runs = Array.from({ length: 5 }, () =>
    Number(
      execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" }),
    ),
  );
  return runs.sort((a, b) => a - b)[2] ?? NaN;
}

import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { type Contender, importLine } from "./contenders.ts";
import { scratch } from "./scratch.ts";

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

/** Bytes that the one import adds to a bundle, minified and gzipped. */
export function size(contender: Contender): number {
  return contender.uses ? gzipSync(bundle(importLine(contender, "export"), true)).length : 0;
}

/**
 * Nanoseconds for `expression`, given `Leaf`, a chain of ten links, and a counter `i`. Each of five
 * processes gives its best of seven rounds, so that no contender inherits another's inline caches.
 *
 * Without a `count`, a round is doubled until it takes 100 ms. A shorter one ends before V8 has optimised the loop, and
 * the contenders are too far apart for one count to suit them all.
 */
export function nanoseconds(contender: Contender, expression: string, count?: number): number[] {
  const script = bundle(
    `${importLine(contender)}
    let chain = ${contender.root};
    for (let i = 0; i < 10; i++) chain = ${contender.link("chain", { k: "i" })};
    const Leaf = chain;
    const round = (count) => {
      const start = performance.now();
      for (let i = 0; i < count; i++) globalThis.sink = ${expression};
      return performance.now() - start;
    };
    let count = ${count ?? 1_000};
    ${count ? "" : "while (round(count) < 100) count *= 2;"}
    console.log(Math.min(...Array.from({ length: 7 }, () => round(count))) * 1e6 / count);`,
    false,
  );
  return Array.from({ length: 5 }, () =>
    Number(
      execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" }),
    ),
  );
}

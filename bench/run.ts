import os from "node:os";
import ts from "typescript";
import { type Contender, contenders } from "./contenders.ts";
import { check, deepest, installOurBuild, type LinkKind, nanoseconds, size } from "./measure.ts";

const CEILING = 500;

function figure(value: number): string {
  return Math.round(value).toLocaleString("en");
}

function cost(kind: LinkKind, depth: number): (contender: Contender) => string {
  return (contender) => {
    const result = check(contender, kind, depth);
    if ("error" in result) return result.error;
    return `${figure(result.instantiations)} (${result.seconds.toFixed(2)} s)`;
  };
}

function limit(kind: LinkKind): (contender: Contender) => string {
  return (contender) => {
    const depth = deepest(contender, kind, CEILING);
    return depth === CEILING ? `${CEILING}+` : String(depth);
  };
}

const rows: Record<string, (contender: Contender) => string> = {
  "10 links that add": cost("add", 10),
  "100 links that add": cost("add", 100),
  "10 links that override": cost("override", 10),
  "100 links that override": cost("override", 100),
  "Deepest chain, adding": limit("add"),
  "Deepest chain, overriding": limit("override"),
  "Size, bytes": (contender) => figure(size(contender)),
  "Derive, ns": (contender) =>
    figure(nanoseconds(contender, contender.link("Leaf", { a: "i" }), 2_000)),
  "Construct, ns": (contender) =>
    nanoseconds(contender, contender.construct("Leaf", "i"), 50_000).toFixed(1),
};

installOurBuild();
console.log(
  `Node ${process.version}, TypeScript ${ts.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`,
);
console.log(`| | ${contenders.map(({ name }) => name).join(" | ")} |`);
console.log(`| --- |${" --: |".repeat(contenders.length)}`);
for (const [label, measure] of Object.entries(rows)) {
  console.log(`| ${label} | ${contenders.map(measure).join(" | ")} |`);
}

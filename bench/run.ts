// Prints the tables of docs/performance.md. An argument, `applications` or `chain`, picks one part.
import os from "node:os";
import { type Application, applications, styles } from "./applications.ts";
import { type Check, check } from "./check.ts";
import { completionTime } from "./completion.ts";
import { type Contender, contenders } from "./contenders.ts";
import { deepest, type LinkKind, longChain } from "./long-chain.ts";
import { median } from "./median.ts";
import { nanoseconds, size } from "./runtime.ts";
import { prepareScratch, publish, type Version } from "./scratch.ts";

const CEILING = 400;
const RUNS = 3;

function figure(value: number): string {
  return Math.round(value).toLocaleString("en");
}

function withSpread(values: number[]): string {
  return `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
}

function cost(result: Check): string {
  if ("error" in result) return result.error;
  return `${result.seconds.toFixed(2)} s (${figure(result.instantiations)})`;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function printHead(title: string, columns: readonly string[]): void {
  console.log();
  printRow(title, ...columns);
  printRow("---", ...columns.map(() => "--:"));
}

async function applicationTable(
  title: string,
  measure: (source: string, application: Application) => string | Promise<string>,
): Promise<void> {
  printHead(title, styles);
  for (const application of applications) {
    const cells: string[] = [];
    for (const style of styles) {
      const source = application.source(style);
      if (source && application.library) publish(application.library(style));
      cells.push(source ? await measure(source, application) : "–");
    }
    printRow(application.name, ...cells);
  }
}

async function applicationTables(): Promise<void> {
  const versions: Version[] = ["6.0", "7"];
  for (const version of versions)
    await applicationTable(`TypeScript ${version}`, (source) => cost(check(source, version, RUNS)));
  await applicationTable(
    `Completion in ms, ${versions.join(" / ")}`,
    async (source, { completes }) => {
      const times: number[] = [];
      for (const version of versions) times.push(await completionTime(source, version, completes));
      return times.map(figure).join(" / ");
    },
  );
}

type Row = (contender: Contender) => string;

function chainCost(kind: LinkKind, depth: number): Row {
  return (contender) => cost(check(longChain(contender, kind, depth), "6.0", RUNS));
}

function limit(kind: LinkKind): Row {
  return (contender) => {
    const depth = deepest(contender, kind, CEILING);
    return depth === CEILING ? `${CEILING}+` : String(depth);
  };
}

const chainRows: Record<string, Row> = {
  "10 links that add": chainCost("add", 10),
  "100 links that add": chainCost("add", 100),
  "10 links that override": chainCost("override", 10),
  "100 links that override": chainCost("override", 100),
  "Deepest chain, adding": limit("add"),
  "Deepest chain, overriding": limit("override"),
  "Size, bytes": (contender) => figure(size(contender)),
  "Add a static, ns": (contender) =>
    withSpread(nanoseconds(contender, contender.link("Leaf", { a: "i" }), 2_000)),
  "Apply a mixin, ns": (contender) =>
    withSpread(nanoseconds(contender, contender.mixin("Leaf"), 2_000)),
  "Construct, ns": (contender) =>
    withSpread(nanoseconds(contender, contender.construct("Leaf", "i"))),
};

function chainTable(): void {
  printHead(
    "One chain",
    contenders.map(({ name }) => name),
  );
  for (const [label, measure] of Object.entries(chainRows))
    printRow(label, ...contenders.map(measure));
}

const parts = { applications: applicationTables, chain: chainTable };
const [, , chosen] = process.argv;
if (chosen && !Object.hasOwn(parts, chosen))
  throw new Error(
    `No part is called "${chosen}". Pass applications or chain, or nothing for both.`,
  );

prepareScratch();
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
for (const [name, print] of Object.entries(parts)) if (!chosen || chosen === name) await print();

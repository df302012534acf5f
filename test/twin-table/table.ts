// Every kind of base under every kind of link, with each option. A cell is a class declared below a
// chain, and its twin is the same class written by hand.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { type BaseKind, bases } from "./bases.ts";
import { exceptions } from "./exceptions.ts";
import { type LinkKind, links, mixins } from "./links.ts";

const options = {
  default: { argument: "", key: "next" },
  plainInstances: { argument: ", { plainInstances: true }", key: "next" },
  "another key": { argument: ', "with"', key: "with" },
};

function program(base: BaseKind, link: LinkKind, parent: string, statics = "") {
  const probes = ["typeof made.id", ...(base.probes ?? []), ...link.probes];
  const heritage = parent.includes("<>") ? parent : `${parent}<>`;
  return `${base.source}
    export class Child extends ${heritage.replace("<>", base.typeArguments ?? "")} {
      ${statics} ${link.body ?? ""} ${base.body ?? ""} own = true;
    }
    const made = new Child(${base.args ?? ""});
    export type Probes = [${probes.join(", ")}, typeof made.own];`;
}

/** `exact` goes by identity, so it fails on `any` and on `never`. */
const shared = `${mixins}
  type IsEqual<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function exact<Actual, Expected>(proof: IsEqual<Actual, Expected>): void;`;

/** Writes the table into a project, and returns its cells. */
function writeTable(dir: string) {
  const write = (name: string, text: string) => fs.writeFileSync(path.join(dir, name), text);
  const cells = [];
  for (const [base, baseKind] of Object.entries(bases)) {
    for (const [link, linkKind] of Object.entries(links)) {
      const twin = `twin${cells.length}`;
      write(`${twin}.ts`, program(baseKind, linkKind, linkKind.parent ?? "Base", linkKind.statics));
      for (const [option, { argument, key }] of Object.entries(options)) {
        const chain = `Chainable(Base${argument})${linkKind.chain.replaceAll("$", key)}`;
        const file = `chain${cells.length}`;
        write(
          `${file}.ts`,
          `import { Chainable, contract } from "constructor-chain";
          import type * as twin from "./${twin}.js";
          ${program(baseKind, linkKind, chain)}
          exact<Probes, twin.Probes>(true);`,
        );
        cells.push({ base, link, option, twin, file });
      }
    }
  }
  write("shared.ts", shared);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    module: "esnext",
    moduleResolution: "bundler",
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  return cells;
}

/**
 * Compiles the table in `dir`, where the package is installed, with the compiler in that folder.
 * A surprise is a cell that fails and is no listed exception, or is listed and passes. Only cells
 * whose twin compiles are compared.
 */
export function compareWithTwins(dir: string, compiler: string) {
  const cells = writeTable(dir);
  const args = [path.join(compiler, "bin/tsc"), "--pretty", "false"];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: dir,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  const errors = new Map<string, string>();
  for (const line of stdout.match(/^\S.*/gm) ?? []) {
    const file = line.split(".ts(")[0];
    if (!errors.has(file)) errors.set(file, line);
  }

  const compared = cells.filter(({ twin }) => !errors.has(twin));
  const surprises = [...errors]
    .filter(([file]) => !/^(twin|chain)\d+$/.test(file))
    .map(([, line]) => line);
  for (const { base, link, option, file } of compared) {
    const listed = exceptions.some((one) => one.bases.includes(base) && one.links.includes(link));
    if (errors.has(file) !== listed)
      surprises.push(`${base} / ${link} / ${option}: ${errors.get(file) ?? "listed, but passes"}`);
  }
  return { surprises, compared: compared.length };
}

// Every kind of base under every kind of link, with each option. A cell is a class declared below a
// chain, and its twin is the same class written by hand.
import { type BaseKind, bases } from "./bases.ts";
import { type Cell, compileTable, exactHelper, type Run, type Table } from "./compile.ts";
import { exceptions } from "./exceptions.ts";
import { type LinkKind, links, mixins } from "./links.ts";

const options = {
  default: { argument: "", key: "next" },
  plainInstances: { argument: ", { plainInstances: true }", key: "next" },
  "another key": { argument: ', "with"', key: "with" },
};

function program(base: BaseKind, link: LinkKind, parent: string, statics = "", comment = "") {
  const probes = ["typeof made.id", ...(base.probes ?? []), ...link.probes];
  const heritage = (parent.includes("<>") ? parent : `${parent}<>`).replace(
    "<>",
    base.typeArguments ?? "",
  );
  const [defer, require] = parent.startsWith("Chainable")
    ? ["deferStatics", "requireStatics"]
    : ["", ""];
  const between = `abstract class Between extends ${defer}(${parent})${base.typeArguments ?? ""} { shared = 0; }`;
  return `${base.source}
    ${link.between ? between : ""}
    ${comment}
    export class Child extends ${link.between ? `${require}(Between)` : heritage} {
      ${statics} ${link.body ?? ""} ${base.body ?? ""} own = true;
    }
    const made = new Child(${base.args ?? ""});
    export type Probes = [${probes.join(", ")}, typeof made.own];`;
}

function build(): Table {
  const files: Table["files"] = { shared: mixins + exactHelper };
  const cells: Cell[] = [];
  for (const [base, baseKind] of Object.entries(bases)) {
    for (const [link, linkKind] of Object.entries(links)) {
      const twin = `twin${cells.length}`;
      files[twin] = program(baseKind, linkKind, linkKind.parent ?? "Base", linkKind.statics);
      const known = exceptions.filter(
        (one) => one.bases.includes(base) && one.links.includes(link),
      );
      for (const [option, { argument, key }] of Object.entries(options)) {
        const chain = `Chainable(Base${argument})${linkKind.chain.replaceAll("$", key)}`;
        const file = `chain${cells.length}`;
        files[file] =
          `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
          import type * as twin from "./${twin}.js";
          ${program(baseKind, linkKind, chain, "", linkKind.refused && "// @ts-expect-error")}
          exact<Probes, twin.Probes>(true);`;
        const listed = known.some(({ onlyWith = option }) => onlyWith === option);
        cells.push({ label: `${base} / ${link} / ${option}`, twin, file, listed });
      }
    }
  }
  return { files, cells, emit: false };
}

export const compareWithTwins = (...run: Run) => compileTable(build(), ...run);

// The programs behind the table of "Many mixins in a row", in the docs.
import { errorsIn, writeFolder } from "../twin-table/compile.ts";
import { repeat } from "./chains.ts";
import { limits } from "./docs.ts";

/** By the table's labels. Each of the `bodies` makes a row of its own. `#` stands for the number of the mixin. */
const kinds: Record<string, { bodies?: string[]; before?: string; afterEach?: string }> = {
  "On a finished chain": {},
  "The same, with a link after each": { afterEach: ".next({ k#: # })" },
  "The same, if each repeats a static of a class above": { bodies: ['static tag = "#";'] },
  "The same, if they have static methods or objects": {
    bodies: ["static m#() {}", "static o# = { k: # };"],
  },
  "The same, if each overrides such a static": {
    bodies: ["static make() { return # as const; }", "static options = { k#: # };"],
  },
  "On an unfinished one": { before: ".next(contract<{ table: string }>())" },
  "Before `inherit: false` has been met": {
    before: ".next(contract<{ tag: string }>({ inherit: false }))",
  },
};

function programs(kind: string, length: number) {
  const { bodies = ["static s# = #;"], before = "", afterEach = "" } = kinds[kind];
  const numbered = (text: string) => repeat(length, (i) => text.replaceAll("#", String(i)));
  return bodies.map(
    (body) => `import { Chainable, contract } from "constructor-chain";
    ${numbered(`const m# = <T extends new (...args: any[]) => object>(parent: T) => class extends parent { ${body} f# = #; };`)}
    class Leaf extends Chainable(class { static tag = ""; })${before}${numbered(`.next(m#)${afterEach}`)} {}
    new Leaf().f1 satisfies number;
    // @ts-expect-error
    Leaf.absent;`,
  );
}

/** For each length that a column of the table promises, the first error of a row that long. */
export function errorsInPromisedRows(dir: string, compiler: string, column: number) {
  const { text } = limits.find(({ title }) => title === "Many mixins in a row");
  const rows = text
    .match(/^\|.*/gm)
    .slice(2)
    .map((line) => line.split("|").map((cell) => cell.trim()));
  const files = Object.fromEntries(
    rows
      .flatMap((cells) => programs(cells[1], Number(cells[column + 1])))
      .map((program, index) => [`row${index}`, program]),
  );
  return errorsIn(writeFolder(dir, files), compiler, { noEmit: true, skipLibCheck: true }).map(
    ({ text }) => text,
  );
}

// Every form of mixin, in a chain where something names the class that is being declared, `Leaf`. The twin
// applies the same mixins by hand. No cell may be circular.
import { type Cell, compileTable, exactHelper, type Run, type Table } from "./compile.ts";
import { selfReferenceExceptions } from "./exceptions.ts";
import { forms, framework, looseForms } from "./mixin-forms.ts";

/** Where `Leaf` is named: in the base, in a link, or in the mixin. `read` gives an instance of it from there. */
interface Place {
  base?: string;
  link?: string;
  mixin?: string;
  /** The members of a mixin above, which the one under test overrides. */
  earlierMixin?: string;
  read: string;
}

const relations = "static relations = { parent: () => Leaf };";
const related = "new (Leaf.relations.parent())()";

const places: Record<string, Place> = {
  "a method of the base": { base: "static guest() { return new Leaf(); }", read: "Leaf.guest()" },
  "a link's function": { link: "{ manager: () => Leaf }", read: "new (Leaf.manager())()" },
  "a mixin's static": { mixin: relations, read: related },
  "a mixin's override of the base": {
    base: "static relations: Record<string, () => unknown> = {};",
    mixin: relations,
    read: related,
  },
  "a mixin's override of a mixin": { earlierMixin: relations, mixin: relations, read: related },
  "the same, on a base that cannot be rebuilt": {
    base: "protected static cache = 0;",
    earlierMixin: relations,
    mixin: relations,
    read: related,
  },
  "the type of a mixin's static": { mixin: "declare static only: Leaf;", read: "Leaf.only" },
};

/** The mixins before and after the one under test. */
const rows: Record<string, [string[], string[]]> = {
  alone: [[], []],
  "before two": [[], ["Flagged", "Dated"]],
  "between two": [["Flagged"], ["Dated"]],
};

const plainMixin = (name: string, members: string) =>
  `const ${name} = <Base extends Class>(base: Base) => class extends base { ${members} };`;

function program(place: Place, mixin: string, heritage: string) {
  return `import { Chainable, contract } from "constructor-chain";
    ${framework.replace("class Entity {", `$& ${place.base ?? ""}`)}
    ${plainMixin("Flagged", "flag = true;")}
    ${plainMixin("Dated", "day = 0;")}
    ${plainMixin("Earlier", place.earlierMixin ?? "")}
    const Mixin = ${mixin};
    class Leaf extends ${heritage} { own = true; }
    const found = ${place.read};
    exact<typeof found, Leaf>(true);`;
}

function build(strictNullChecks: boolean): Table {
  const files: Table["files"] = { exact: exactHelper };
  const cells: Cell[] = [];
  for (const [formName, { source }] of Object.entries(strictNullChecks ? forms : looseForms)) {
    for (const [placeName, place] of Object.entries(places)) {
      // An annotated mixin has no class body.
      if (place.mixin && !source.includes("$")) continue;
      const mixin = source.replace("$", place.mixin ?? "").replace("#", "unknown");
      const root = place.link ? `Root.next(${place.link})` : "Root";
      for (const [rowName, [before, after]] of Object.entries(rows)) {
        const names = [...(place.earlierMixin ? ["Earlier"] : []), ...before, "Mixin", ...after];
        const [twin, file] = [`twin${cells.length}`, `chain${cells.length}`];
        files[twin] = program(
          place,
          mixin,
          names.reduce((parent, name) => `${name}(${parent})`, root),
        );
        files[file] = program(place, mixin, root + names.map((name) => `.next(${name})`).join(""));
        const listed = selfReferenceExceptions.some((one) =>
          one.applies(formName, placeName, rowName, strictNullChecks),
        );
        cells.push({ label: `${formName} / ${placeName} / ${rowName}`, twin, file, listed });
      }
    }
  }
  return { files, cells, emit: false, options: { strictNullChecks } };
}

export const compareSelfReferences = (...run: Run) => compileTable(build(true), ...run);

export const compareLooseSelfReferences = (...run: Run) => compileTable(build(false), ...run);

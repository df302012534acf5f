// Every form of mixin on every kind of parent. A cell is `Parent.next(Mixin)`, and its twin is
// `Mixin(Parent)`. The mixin also comes in a version that overrides one static, where all the rest
// must still be as by hand.
import { type Cell, compileTable, exactHelper, type Run, type Table } from "./compile.ts";
import { mixinExceptions } from "./exceptions.ts";
import { forms, framework, looseForms, type MixinForm } from "./mixin-forms.ts";

const narrowed = `.next({ table: "users", size: 10 } as const).next({ defaults: { page: 1 } })`;

/** Each declares `Parent`, with a static `size` typed `10`. */
const parents: Record<string, string> = {
  "a root": "const Parent = Chainable(class extends Entity { static readonly size = 10; });",
  "narrowed by a link": `const Parent = Root${narrowed};`,
  "narrowed by a subclass": "const Parent = Chainable(User).next({ size: 10 } as const);",
  "under a contract": `const Parent = Root${narrowed}.next(contract<{ table: "users" | "posts" }>());`,
  unfinished: `const Parent = Chainable(User)${narrowed}.next(contract<{ path: string }>());`,
  "under an abstract contract": `const Parent = Root${narrowed}.next(contract<{ path: string }>({ abstract: true }));`,
  "under a contract that checks classes": `const Parent = Root${narrowed}.next(contract<{ path: string }>({ checkClasses: true }));`,
  "with an unset static": `const Parent = Chainable(User).next({ size: 10 } as const)
    .next(contract<{ roles: string[] }>({ inherit: false }));`,
  plain: `const Parent = Chainable(User, { plainInstances: true })${narrowed};`,
  "below a class": `class Parent extends Chainable(User)${narrowed} { own = true; }`,
  "below another mixin": `const Parent = Chainable(User)${narrowed}.next(Counted);`,
};

const versions = {
  "overrides nothing": { members: "", type: "unknown", size: "10" },
  overrides: { members: "static size = 50;", type: "{ size: number }", size: "number" },
};

const imports = `import { Chainable, contract, type StaticsOf } from "constructor-chain";
  import { type Class, Counted, Entity, type Exact, Root, type Stamp, User, version, type Whole } from "./framework.js";`;

function program(parent: string, mixin: string, form: MixinForm, applied: string) {
  const probes = [
    "typeof Mixed.table",
    "keyof typeof Mixed.defaults",
    "ReturnType<typeof Mixed.find>",
    "keyof typeof Mixed",
    "keyof StaticsOf<typeof Mixed>",
    "keyof typeof made",
    "typeof json",
    "ReturnType<typeof made.toJSON>",
    "ConstructorParameters<typeof Mixed>",
    ...(form.probes ?? []),
  ];
  return `${imports}
    export ${parent}
    export const Mixin = ${mixin};
    export const Mixed = ${applied};
    declare const made: InstanceType<typeof Mixed>;
    const json = made.toJSON();
    export type Probes = [${probes.join(", ")}];`;
}

/** The chain goes on from the cell, and can be finished. */
const laterLinks = `
  export const Finished = Mixed.next({ path: "/", roles: [""], slugFrom: "title" });
  export class Child extends Finished {}
  const later = new Child(1).toJSON();
  exact<typeof later, typeof json>(true);
  Child satisfies typeof Entity;`;

function build(chosen: Record<string, MixinForm>): Table {
  const files: Table["files"] = {
    exact: exactHelper,
    framework: `import { Chainable } from "constructor-chain"; ${framework}`,
  };
  const cells: Cell[] = [];
  for (const [formName, form] of Object.entries(chosen)) {
    for (const [parentName, parent] of Object.entries(parents)) {
      for (const [version, { members, type, size }] of Object.entries(versions)) {
        const [twin, file] = [`twin${cells.length}`, `chain${cells.length}`];
        const mixin = form.source.replace("$", members).replace("#", type);
        files[twin] = program(parent, mixin, form, "Mixin(Parent)");
        files[file] = `import type * as twin from "./${twin}.js";
          ${program(parent, mixin, form, "Parent.next(Mixin)")}
          exact<Probes, twin.Probes>(true);
          exact<typeof Mixed.size, ${size}>(true);
          ${laterLinks}
          ${form.abstract ? "" : "new Finished(1);"}`;
        const listed =
          members !== "" && mixinExceptions.some((one) => one.applies(formName, parentName));
        cells.push({ label: `${formName} / ${parentName} / ${version}`, twin, file, listed });
      }
    }
  }
  return { files, cells, emit: true };
}

export const compareMixinsWithTwins = (...run: Run) => compileTable(build(forms), ...run);

export const compareLooseMixinsWithTwins = (...run: Run) =>
  compileTable({ ...build(looseForms), emit: false, options: { strictNullChecks: false } }, ...run);

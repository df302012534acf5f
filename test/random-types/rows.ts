// Every row of up to three steps, as a program. Random programs miss a fault that needs three given steps in a row.
import {
  baseKinds,
  bound,
  boundAfresh,
  type Guard,
  linked,
  type Model,
  rootOf,
  subclassed,
} from "./model.ts";

/** `n` numbers the step within its row, and `shape` is the contract's type. */
interface Context {
  parent: string;
  n: number;
  shape: string;
}

interface StepKind {
  /** The expression for the child, and the class that has to be declared before it. */
  write(context: Context): { child: string; declaration?: string };
  /** What the step does to the model, which knows when a contract is meant to refuse a class. */
  advance(model: Model): Model;
  /** What must hold for the row's last class, `Leaf`, and its instance, `leaf`. */
  assertion?(n: number): string;
}

const link = (parent: string, argument: string) => ({ child: `${parent}.next(${argument})` });
const hasField = (n: number) => `exact<typeof leaf.f${n}, number>(true);`;
const asLink = (model: Model) => linked(model, {});

function contractKind(guard: Guard, inherit: boolean): StepKind {
  const options = `{ ${guard ? `${guard}: true, ` : ""}inherit: ${inherit} }`;
  return {
    write: ({ parent, shape }) => link(parent, `contract<${shape}>(${options})`),
    advance: (model) => (inherit ? bound : boundAfresh)(model, "table", guard),
  };
}

const stepKinds = {
  override: { write: ({ parent }) => link(parent, "{ level: 5 }"), advance: asLink },
  callback: {
    write: ({ parent, n }) => link(parent, `(parent) => ({ k${n}: parent.level })`),
    advance: asLink,
    assertion: (n) => `exact<typeof Leaf.k${n}, number>(true);`,
  },
  contract: contractKind(undefined, true),
  "contract, inherit: false": contractKind(undefined, false),
  "abstract contract": contractKind("abstract", true),
  "abstract contract, inherit: false": contractKind("abstract", false),
  "checked contract": contractKind("checkClasses", true),
  "checked contract, inherit: false": contractKind("checkClasses", false),
  "generic mixin": {
    write: ({ parent, n }) => link(parent, `Mixin${n}`),
    advance: asLink,
    assertion: hasField,
  },
  "inline mixin": {
    write: ({ parent, n }) => link(parent, `(parent) => class extends parent { f${n} = 0; }`),
    advance: asLink,
    assertion: hasField,
  },
  class: {
    write: ({ parent, n }) => ({
      declaration: `class C${n} extends ${parent} { f${n} = 0; }`,
      child: `C${n}`,
    }),
    advance: (model) => subclassed(model, {}, {}),
    assertion: hasField,
  },
  "shared base class": {
    write: ({ parent, n }) => ({
      declaration: `class C${n} extends deferStatics(${parent}) { f${n} = 0; }`,
      child: `requireStatics(C${n})`,
    }),
    advance: asLink,
    assertion: hasField,
  },
} satisfies Record<string, StepKind>;

export type StepName = keyof typeof stepKinds;

const shape = "{ table: string }";

/** Where a row stands. The last two put it in a function, whose caller gives the base or the contract. */
const settings = {
  "top level": { base: "Base", shape, head: undefined, call: undefined },
  "generic base": {
    base: "base",
    shape,
    head: "<Given extends Class & { level: number }>(base: Given)",
    call: "(Base)",
  },
  "generic Shape": {
    base: "Base",
    shape: "Shape",
    head: "<Shape extends object>()",
    call: `<${shape}>()`,
  },
};

export interface Row {
  setting: keyof typeof settings;
  /** Each step, with the model of the class that it extends. */
  steps: { name: StepName; parent: Model }[];
  title: string;
  /** It imports the `commonFile`, as `./common.js`. */
  source: string;
}

const base = baseKinds.find(({ level, fields }) => level && "id" in fields);

export const commonFile = `${base.source}
  export type Class = new (...args: any[]) => object;
  ${[0, 1, 2].map((n) => `export const Mixin${n} = <Parent extends Class>(parent: Parent) => class extends parent { f${n} = 0; };`).join("\n")}`;

function rowOf(setting: Row["setting"], names: StepName[]): Row {
  const { head, call, ...given } = settings[setting];
  const steps: Row["steps"] = [];
  const declarations: string[] = [];
  let chain = `Chainable(${given.base})`;
  let model = rootOf(base, '"next"', false);
  for (const [n, name] of names.entries()) {
    const { child, declaration } = stepKinds[name].write({ parent: chain, n, shape: given.shape });
    steps.push({ name, parent: model });
    if (declaration) declarations.push(declaration);
    [chain, model] = [child, stepKinds[name].advance(model)];
  }
  const body = head
    ? [`const make = ${head} => {`, ...declarations, `return ${chain};`, "};"]
    : declarations;
  const source = [
    'import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";',
    'import { Base, type Class, Mixin0, Mixin1, Mixin2 } from "./common.js";',
    ...body,
    `class Leaf extends ${head ? `make${call}` : chain}.next({ table: "leaf" }) {}`,
    `const leaf = new Leaf(${base.args});`,
    "exact<[typeof Leaf.level, typeof Leaf.table, typeof leaf.id], [number, string, number]>(true);",
    ...names.flatMap((name, n) => (stepKinds[name] as StepKind).assertion?.(n) ?? []),
  ].join("\n");
  return { setting, steps, title: `${setting}: ${names.join(" → ")}`, source };
}

const stepNames = Object.keys(stepKinds) as StepName[];
const sequencesOf = (length: number): StepName[][] =>
  length === 0
    ? [[]]
    : sequencesOf(length - 1).flatMap((names) => stepNames.map((name) => [...names, name]));

/** A row with no contract has no `Shape`, and so stands in the other two settings only. */
export const everyRow = () =>
  (Object.keys(settings) as Row["setting"][]).flatMap((setting) =>
    [1, 2, 3]
      .flatMap(sequencesOf)
      .filter((names) => setting !== "generic Shape" || names.join().includes("contract"))
      .map((names) => rowOf(setting, names)),
  );

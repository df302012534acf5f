// Every kind of contract below every form of link, in a library. Its application is compiled against the
// source, which is the twin, and then against the emitted declarations. Both must refuse the same lines.
import fs from "node:fs";
import path from "node:path";
import { errorsIn, writeFolder } from "./compile.ts";

const contracts: Record<string, string> = {
  plain: "{}",
  "plain, not inherited": "{ inherit: false }",
  abstract: "{ abstract: true }",
  "abstract, not inherited": "{ abstract: true, inherit: false }",
  checked: "{ checkClasses: true }",
  "checked, not inherited": "{ checkClasses: true, inherit: false }",
};

/** How the base has each static, and how a link supplies it. A compiler emits each of these its own way. */
const statics = {
  table: ['static table = "rows";', '"t"'],
  kind: ['static kind: "a" | "b" = "a";', '"b" as const'],
  size: ["static get size() { return 0; }", "1"],
  make: ['static make() { return ""; }', '() => ""'],
  route: ["", '"/"'],
};

const inline = (body: string) =>
  `(parent) => { abstract class Made extends parent { ${body} } return Made; }`;
const expression = (body: string) => `(parent) => class extends parent { ${body} }`;
const constant = (value: string) => `export const Parent = ${value};`;

/** Each exports `Parent`, below `Model`. */
const forms: Record<string, string> = {
  "no link": constant("Model"),
  "an object": constant('Model.next({ table: "t", extra: 1 })'),
  "a callback": constant("Model.next((parent) => ({ extra: parent.name }))"),
  "a branch": constant('branches(Model, ["extra"])[0]'),
  "a generic mixin": constant("Model.next(Stamped)"),
  "a generic mixin that supplies one": constant("Model.next(Tabled)"),
  "a mixin by hand": constant("Stamped(Model)"),
  "an inline mixin": constant(`Model.next(${expression("at = 0;")})`),
  "an abstract inline mixin": constant(`Model.next(${inline("at = 0;")})`),
  "an inline mixin that supplies one": constant(`Model.next(${expression('static table = "t";')})`),
  "an inline mixin, and a link": constant(`Model.next(${expression("")}).next({ table: "t" })`),
  "an inline mixin, and a generic one": constant(`Model.next(${expression("")}).next(Stamped)`),
  "two inline mixins": constant(`Model.next(${expression("")}).next(${expression("at = 0;")})`),
  "an inline class in a generic mixin": constant(
    "Model.next((parent) => Stamped(class extends parent {}))",
  ),
  "a link in an inline mixin": constant(
    'Model.next((parent) => class extends parent {}.next({ table: "t" }))',
  ),
  "another key": constant(`Chainable(Model, "with").with(${expression("")})`),
  "a generic function": `export const stamp = <Chain extends Chainable<Class>>(chain: Chain) => chain.next(Stamped);
    ${constant("stamp(Model)")}`,
  "a shared base class": `export abstract class Between extends deferStatics(Model) { static table = "t"; }
    ${constant("requireStatics(Between)")}`,
  "a link of a shared base class": `export abstract class Between extends deferStatics(Model) {}
    ${constant("Between.next({})")}`,
  "a shared base class that is an expression": constant(
    "requireStatics(class extends deferStatics(Model) {})",
  ),
  "a shared base class, in a generic function": `export const soften = <Chain extends Chainable<Class, {}, "next", CheckClasses>>(chain: Chain) =>
      requireStatics(class extends deferStatics(chain) { at = 0; });
    ${constant("soften(Model)")}`,
};

const library = (options: string, form: string) => `
  import { branches, Chainable, type CheckClasses, contract, deferStatics, requireStatics } from "constructor-chain";
  export type Class = abstract new (...args: any[]) => object;
  export const Stamped = <Parent extends Class>(parent: Parent) => { abstract class Made extends parent { at = 0; } return Made; };
  export const Tabled = <Parent extends Class>(parent: Parent) => { abstract class Made extends parent { static table = "t"; } return Made; };
  export class Base { ${Object.values(statics)
    .map(([declaration]) => declaration)
    .join(" ")} id = 0; }
  export interface Shape { table: string; kind: "a" | "b"; size: number; make: () => string; route: string; limit?: number }
  export const Model = Chainable(Base).next(contract<Shape>(${options}));
  ${form}`;

const supplying = (left: string, member: (key: string, value: string) => string) =>
  Object.entries(statics)
    .flatMap(([key, [, value]]) => (key === left ? [] : member(key, value)))
    .join(" ");
const inBody = (left: string) => supplying(left, (key, value) => `static ${key} = ${value};`);
const inLink = (left: string) =>
  `Parent.next({ ${supplying(left, (key, value) => `${key}: ${value},`)} })`;

const statements = [
  ...["nothing", ...Object.keys(statics)].map(
    (left) => `class Body_${left} extends Parent { ${inBody(left)} }`,
  ),
  ...["nothing", "table"].map((left) => `class Link_${left} extends ${inLink(left)} {}`),
  "new Parent();",
  "Parent satisfies Shape;",
  "Parent.table.length;",
  "Parent.next({ table: 1 });",
  `class Mistyped extends Parent { ${inBody("route")} static route = 1; }`,
  `class Optional extends Parent { ${inBody("nothing")} static limit = ""; }`,
];

export function comparePublished(dir: string, compiler: string) {
  const cells = Object.entries(contracts).flatMap(([contract, options]) =>
    Object.entries(forms).map(([form, source]) => ({
      label: `${contract} / ${form}`,
      source: library(options, source),
    })),
  );
  const files = Object.fromEntries(
    cells.flatMap(({ source }, index) => [
      [`library${index}`, source],
      [
        `application${index}`,
        [`import { Parent, type Shape } from "./library${index}.js";`, ...statements].join("\n"),
      ],
    ]),
  );
  const folder = writeFolder(dir, files);
  const published = path.join(folder, "out");
  const inSource = errorsIn(folder, compiler, {
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
  });
  // A library that does not compile, such as one with a concrete class below an abstract contract, is left out.
  const sound = [...cells.keys()].filter(
    (index) => !inSource.some(({ file }) => file === `library${index}`),
  );
  for (const name of fs.readdirSync(published))
    if (!sound.some((index) => name === `library${index}.d.ts`))
      fs.rmSync(path.join(published, name));
  for (const index of sound)
    fs.copyFileSync(
      path.join(folder, `application${index}.ts`),
      path.join(published, `application${index}.ts`),
    );
  const inPublished = errorsIn(published, compiler, { noEmit: true });

  const surprises = inPublished
    .filter(({ file }) => !file.startsWith("application"))
    .map(({ text }) => text);
  for (const index of sound) {
    const [before, after] = [inSource, inPublished].map((errors) =>
      statements.map((_, at) =>
        errors.some(({ file, line }) => file === `application${index}` && line === at + 2),
      ),
    );
    if (!before.includes(true)) surprises.push(`${cells[index].label}: refuses nothing`);
    for (const [at, statement] of statements.entries()) {
      if (before[at] !== after[at])
        surprises.push(
          `${cells[index].label}: only the ${before[at] ? "source refuses" : "declarations refuse"} ${statement}`,
        );
    }
  }
  return { surprises, compared: sound.length };
}

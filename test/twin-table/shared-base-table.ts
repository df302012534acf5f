// Every kind of static, left to the leaves by a shared base class, on every route from that class to a leaf.
// The twin is the same hierarchy by hand. A cell also has, for each static, a leaf that forgets it, and a leaf
// and a shared base class that mistype it.
import { type Cell, compileTable, exactHelper, type Run, type Table } from "./compile.ts";

/** The contract's type for a static, a value that has it, one that does not, and the base's default. */
type Static = [type: string, right: string, wrong?: string, base?: string];

interface Family {
  statics: Record<string, Static>;
  /** The base is rebuilt, and so loses its type parameter and its protected statics. */
  rebuilt?: true;
}

const families: Record<string, Family> = {
  "no defaults": {
    statics: {
      text: ["string", '"a"', "1"],
      choice: ['"a" | "b"', '"a" as const', '"c" as const'],
      path: ["`/${string}`", '"/" as const', '"a"'],
      nullable: ["string | null", '"a"', "1"],
      maybe: ["string | undefined", '"a"', "1"],
      anything: ["any", "1"],
      something: ["unknown", "1"],
      make: ["() => string", '() => "a"', "() => 1"],
      flags: ["{ loud: boolean }", "{ loud: true }", "{ loud: 1 }"],
    },
  },
  defaults: {
    statics: {
      text: ["string", '"a"', "1", 'static $ = "";'],
      declared: ["string[]", '["a"]', "[1]", "declare static $: string[];"],
      choice: ['"a" | "b"', '"a" as const', '"c" as const', 'static $: "a" | "b" = "b";'],
      description: ["string", '"a"', "1", "static $: string | undefined;"],
      optional: ["string", '"a"', "1", "static $?: string;"],
      something: ["string", '"a"', "1", "static $: unknown;"],
      make: ["() => string", '() => "a"', "() => 1", 'static $ = () => "";'],
      absent: ["string", '"a"', "1"],
    },
  },
  "defaults that are in the way": {
    rebuilt: true,
    statics: {
      narrow: ["string", '"a"', "1", 'static readonly $ = "none";'],
      anything: ["string", '"a"', "1", "static $: any;"],
      path: ["`/${string}`", '"/" as const', '"a"', 'static $: `/${string}` = "/";'],
      other: ["string", '"a"', "1", "static $ = 0;"],
    },
  },
};

const inline = ".next((parent) => class extends parent<string> {})";
const below = (parent: string) => `abstract class Lower<> extends ${parent}<> {}`;

/** Each ends in `Parent`. `Between` extends `deferStatics(Model)`, and `<>` stands for its type parameter. */
const routes: Record<string, string> = {
  direct: "const Parent = requireStatics(Between);",
  annotated: "const Parent: Chainable<typeof Between> = requireStatics(Between);",
  "a class right below": `${below("Between")} const Parent = requireStatics(Lower);`,
  "deferred again, by the class": `${below("deferStatics(Between)")} const Parent = requireStatics(Lower);`,
  "deferred again, by the constant": `${below("deferStatics(requireStatics(Between))")}
    const Parent = requireStatics(Lower);`,
  "required twice": "const Parent = requireStatics(requireStatics(Between));",
  "required at once": "const Parent = requireStatics(deferStatics(requireStatics(Between)));",
  "a link on the class": "const Parent = Between.next({ size: 1 });",
  "a link on the constant": "const Parent = requireStatics(Between).next({ size: 1 });",
  "a mixin on the class": "const Parent = Between.next(Stamped);",
  "a mixin on the constant": "const Parent = requireStatics(Between).next(Stamped);",
  "a mixin by hand": "const Parent = requireStatics(Stamped(class extends Between<string> {}));",
  "an inline mixin on the class": `const Parent = Between${inline};`,
  "an inline mixin on the constant": `const Parent = requireStatics(Between)${inline};`,
  "a link and a mixin in the call": `${below("deferStatics(Model.next({ size: 1 }).next(Stamped))")}
    const Parent = requireStatics(Lower);`,
  "a builder on the class": "const Parent = Between.sized(1);",
  "a builder on the constant": "const Parent = requireStatics(Between).sized(1);",
  "another key": `${below('deferStatics(Chainable(Between, "with"))')}
    const Parent = requireStatics(Lower).with({ size: 1 });`,
};

/** The compiler's options. */
const settings: Record<string, object> = {
  strict: {},
  strictest: { exactOptionalPropertyTypes: true, noImplicitOverride: true },
  "no null checks": { strictNullChecks: false },
};

const refused = (statement: string) => `// @ts-expect-error\n${statement}`;

function sources({ statics, rebuilt }: Family, route: string) {
  const all = Object.entries(statics);
  const declare = (key: string, value: string) =>
    `static ${statics[key][3] ? "override " : ""}${key} = ${value};`;
  const allBut = (left?: string) =>
    all.flatMap(([key, [, right]]) => (key === left ? [] : declare(key, right))).join(" ");
  const generic = (text: string) => text.replaceAll("<>", rebuilt ? "" : "<Id>");
  const argument = rebuilt || route.includes("<string>") ? "" : "<string>";
  const base = (defaults: boolean) => `class Base<Id = string> {
    ${defaults ? all.map(([key, [, , , given = ""]]) => given.replace("$", key)).join(" ") : ""}
    protected static salt = 1; declare id: Id; }`;
  const leaf = (overrides: string) => `
    class Leaf extends Parent${argument} { ${overrides} ${rebuilt ? "" : "static peek = this.salt;"} }
    export type Probes = [${all.map(([key]) => `typeof Leaf.${key}`)}${rebuilt ? "" : ', Leaf["id"]'}];`;

  const twin = `${base(!rebuilt)} const Parent = Base;
    ${leaf(rebuilt ? allBut().replaceAll("override ", "") : allBut()).replace("Parent {", "Parent<string> {")}`;
  const mistakes = all.flatMap(([key, [, , wrong]]) => [
    refused(`class No_${key} extends Parent${argument} { ${allBut(key)} }`),
    ...(wrong
      ? [
          `class Bad_${key} extends Parent${argument} { ${allBut(key)} ${declare(key, wrong)} }`,
          `class Early_${key} extends deferStatics(Model) { ${declare(key, wrong)} }`,
        ].map(refused)
      : []),
  ]);
  const chain = `${base(true)}
    interface Shape { ${all.map(([key, [type]]) => `${key}: ${type};`).join(" ")} }
    const Model = Chainable(Base).next(contract<Shape>({ checkClasses: true, inherit: false })).next({
      sized<Self extends Chainable<abstract new () => object>>(this: Self, size: number): Chainable<Self, { size: number }> {
        return this.next({ size });
      },
    });
    ${generic(`class Between<> extends deferStatics(Model)<> {} ${route}`).replace(/(parent|Between)<string>/, rebuilt ? "$1" : "$&")}
    ${leaf(allBut())}
    class Grandchild extends Leaf.next({}) {}
    class Supplying extends deferStatics(Model) { ${allBut()} }
    class Supplied extends requireStatics(Supplying) {}
    ${mistakes.join("\n")}`;
  return { twin, chain };
}

const shared = `${exactHelper}
  const Stamped = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { at = 0; };`;

function build(options: object): Table {
  const files: Table["files"] = { shared };
  const cells: Cell[] = [];
  for (const [familyName, family] of Object.entries(families)) {
    for (const [routeName, route] of Object.entries(routes)) {
      const [twin, file] = [`twin${cells.length}`, `chain${cells.length}`];
      const source = sources(family, route);
      files[twin] = source.twin;
      files[file] =
        `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
        import type * as twin from "./${twin}.js";
        ${source.chain}
        exact<Probes, twin.Probes>(true);`;
      cells.push({ label: `${familyName} / ${routeName}`, twin, file });
    }
  }
  return { files, cells, emit: false, options };
}

export const sharedBaseClasses = Object.entries(settings).map(
  ([name, options]) =>
    [
      `shared base classes, ${name}`,
      (...run: Run) => compileTable(build(options), ...run),
      Object.keys(families).length * Object.keys(routes).length - 1,
    ] as const,
);

// Programs of an application's size: many short chains on a large base, each under a class declaration.

/** The ways to write a model. */
export const styles = [
  "constructor-chain",
  "with plainInstances",
  "class extends",
  "self type argument",
  "ts-mixer",
  "compose",
] as const;

export type Style = (typeof styles)[number];

export interface Application {
  name: string;
  /** A class of the program, and a static that an editor must offer for it. */
  completes: [owner: string, member: string];
  /** The program, or `undefined` where the style cannot express it. */
  source(style: Style): string | undefined;
  /** The source of a library whose emitted declarations the program imports, as `./library.mjs`. */
  library?(style: Style): string;
}

/** What follows `class Mi extends`, up to the instance members, in each style that can express it. */
interface Heritage {
  chain: string;
  "class extends": string;
  "self type argument"?: string;
  "ts-mixer"?: string;
  compose?: string;
}

interface Parts {
  count: number;
  /** Declares `Model`, and whatever else the models share. */
  shared(style: Style): string;
  /** Links that the root has already. */
  rootLinks?: string;
  /** What stands between the root and the models. */
  between?(style: Style): string;
  heritage(i: number): Heritage;
  /** Uses model `i`, and fails to compile if it lacks what it was given. */
  use(i: number, style: Style): string;
}

const preludes: Record<Style, (links: string) => string> = {
  "constructor-chain": (links) => chainPrelude("", links),
  "with plainInstances": (links) => chainPrelude(", { plainInstances: true }", links),
  "class extends": () => "",
  "self type argument": () => "",
  "ts-mixer": () => 'import { Mixin } from "ts-mixer";',
  compose: () => 'import { compose } from "@poppinss/utils";',
};

function chainPrelude(options: string, links: string): string {
  return `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
    const Root = Chainable(Model${options})${links};`;
}

function isChain(style: Style): style is "constructor-chain" | "with plainInstances" {
  return style === "constructor-chain" || style === "with plainInstances";
}

const anyClass = "type Class = new (...args: any[]) => object;";

function times(count: number, line: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => line(i)).join("\n");
}

function application(name: string, member: string, parts: Parts): Application {
  function source(style: Style): string | undefined {
    const heritage = (i: number): string | undefined =>
      parts.heritage(i)[isChain(style) ? "chain" : style];
    if (!heritage(0)) return undefined;
    return `${anyClass}
      ${parts.shared(style)}
      ${preludes[style](parts.rootLinks ?? "")}
      ${parts.between?.(style) ?? ""}
      ${times(parts.count, (i) => `class M${i} extends ${heritage(i)} f${i} = ${i}; } ${parts.use(i, style)}`)}
      // @ts-expect-error the type has not decayed to \`any\`
      M0.absent;
      export {};`;
  }
  return { name, completes: [`M${parts.count / 2}`, member], source };
}

/** A `compose` step that adds `body` to a class that has `needs`. */
function step(body: string, needs = "{}"): string {
  return `<Base extends Class & ${needs}>(base: Base) => class extends base { ${body} }`;
}

/** One link, beside the class body that says the same. */
function oneLink(link: string, body: string): Heritage {
  return {
    chain: `Root.next(${link}) {`,
    "class extends": `Model { ${body}`,
    "ts-mixer": `Mixin(Model, class { ${body} }) {`,
    compose: `compose(Model, ${step(body)}) {`,
  };
}

const largeBase = `class Model {
  static table = "";
  static hooks: readonly string[] = [];
  ${times(40, (i) => `static s${i}(x: number): string { return "" + x; } m${i}(): number { return ${i}; }`)}
}`;

const namesLink = (i: number): string => `{ table: "t${i}", route: "/r${i}" } as const`;
const namesBody = (i: number): string =>
  `static readonly table = "t${i}"; static readonly route = "/r${i}";`;
const readBack = (i: number): string =>
  `M${i}.table satisfies "t${i}"; new M${i}().f${i} satisfies number;`;
const label = "label(): string { return this.table + this.route; }";
const routed = "interface Routed { route: string; label?(): string }";

export const underContract = application("300 models, three links, a contract", "route", {
  count: 300,
  shared: () => `${largeBase} ${routed}`,
  rootLinks: ".next(contract<Routed>())",
  // A ts-mixer class cannot read the statics of another.
  heritage: (i) => ({
    chain: `Root.next(${namesLink(i)})
      .next((parent) => ({ hooks: [...parent.hooks, "h${i}"] }))
      .next({ ${label} }) {`,
    "class extends": `Model { ${namesBody(i)} static hooks = [...Model.hooks, "h${i}"]; static ${label}`,
    compose: `compose(Model, ${step(namesBody(i))},
      ${step(`static hooks = [...base.hooks, "h${i}"];`, "{ hooks: readonly string[] }")},
      ${step(`static ${label}`, "{ table: string; route: string }")}) {`,
  }),
  use: useChecked,
});

/** Two of twenty mixins. No two models have the same pair, so the compiler cannot reuse one. */
function mixinPair(i: number): [number, number] {
  return [i % 20, (i + 1 + Math.floor(i / 20)) % 20];
}

export const withMixins = application("300 models, two mixins", "table", {
  count: 300,
  shared(style) {
    const body = (i: number): string => `static x${i} = ${i}; y${i} = ${i};`;
    const mixin = (i: number): string =>
      style === "ts-mixer" ? `class { ${body(i)} }` : step(body(i));
    return largeBase + times(20, (i) => `const X${i} = ${mixin(i)};`);
  },
  heritage(i) {
    const [a, b] = mixinPair(i);
    return {
      chain: `Root.next(X${a}).next(X${b}) {`,
      "class extends": `X${b}(X${a}(Model)) {`,
      "ts-mixer": `Mixin(Model, X${a}, X${b}) {`,
      compose: `compose(Model, X${a}, X${b}) {`,
    };
  },
  use(i) {
    const [a, b] = mixinPair(i);
    return `M${i}.x${a} satisfies number; new M${i}().y${b} satisfies number;`;
  },
});

const checkedContract = ".next(contract<Routed>({ checkClasses: true }))";

/** The base of the style in which each class passes its own type, for the constraint to check its statics. */
const selfTypedBase = "class Checked<_Self extends Routed> extends Model {}";

/** `class extends` and `compose` have no check of their own, so each class is checked with `satisfies`. */
function useChecked(i: number, style: Style): string {
  const isChecked = isChain(style) || style === "self type argument";
  return readBack(i) + (isChecked ? "" : ` M${i} satisfies Routed;`);
}

export const checkedBodies = application("300 class bodies, checked", "route", {
  count: 300,
  shared: (style) =>
    `${largeBase} ${routed} ${style === "self type argument" ? selfTypedBase : ""}`,
  rootLinks: checkedContract,
  heritage: (i) => ({
    chain: `Root { ${namesBody(i)}`,
    "class extends": `Model { ${namesBody(i)}`,
    "self type argument": `Checked<typeof M${i}> { ${namesBody(i)}`,
    compose: `compose(Model, ${step(namesBody(i))}) {`,
  }),
  use: useChecked,
});

/** The same classes, as most users compile them: with all that is above them in a library's declarations. */
const publishedBodies: Application = {
  name: "300 class bodies, below a published library",
  completes: checkedBodies.completes,
  library: (style) => `export ${largeBase} export ${routed} export ${selfTypedBase}
    ${isChain(style) ? `${preludes[style](checkedContract)} export { Root };` : ""}`,
  source(style) {
    const source = checkedBodies.source(style);
    return (
      source &&
      `import { ${isChain(style) ? "Root" : "Checked, Model, type Routed"} } from "./library.mjs";
      ${isChain(style) ? "" : preludes[style]("")} ${anyClass}
      ${source.slice(source.indexOf("class M0 "))}`
    );
  },
};

function onObjection(name: string, key: string, constant = false): Application {
  return application(`100 Objection models, ${name}`, key, {
    count: 100,
    shared: () => 'import { Model } from "objection";',
    heritage: (i) =>
      oneLink(
        `{ ${key}: "t${i}" }${constant ? " as const" : ""}`,
        `static ${constant ? "readonly" : ""} ${key} = "t${i}";`,
      ),
    use: (i) => `M${i}.${key} satisfies string; M${i}.query().insert({ f${i}: 1 });`,
  });
}

export const overridingObjection = onObjection("tableName", "tableName");

export const sharedObjection = application(
  "100 Objection models, a shared base class",
  "tableName",
  {
    count: 100,
    shared: () => 'import { Model } from "objection";',
    rootLinks: ".next(contract<{ tableName: string }>({ checkClasses: true, inherit: false }))",
    between: (style) =>
      isChain(style)
        ? `abstract class SoftBase extends deferStatics(Root) { deleted = false; }
        const Soft = requireStatics(SoftBase);`
        : "abstract class Soft extends Model { deleted = false; }",
    heritage: (i) => ({
      chain: `Soft { static tableName = "t${i}";`,
      "class extends": `Soft { static tableName = "t${i}";`,
    }),
    use: (i) => `M${i}.query().insert({ f${i}: 1, deleted: true });`,
  },
);

export const applications: Application[] = [
  checkedBodies,
  publishedBodies,
  application("300 models, one link", "route", {
    count: 300,
    shared: () => largeBase,
    heritage: (i) => oneLink(namesLink(i), namesBody(i)),
    use: readBack,
  }),
  underContract,
  withMixins,
  onObjection("a new static", "route"),
  overridingObjection,
  onObjection("tableName as const", "tableName", true),
  sharedObjection,
];

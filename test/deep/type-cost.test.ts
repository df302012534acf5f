import { describe, expect, it } from "vitest";
import { checkedBodies, underContract, withMixins } from "../../bench/applications.ts";
import { chainSource, linkKinds, repeat } from "../support/chains.ts";
import { createEditor, imports } from "../support/consumer.ts";

const editor = createEditor();

// Instantiations on the compiler in package.json. Each ceiling is at most 15% above the count.
const budget = {
  add: { 10: 4_400, 30: 8_900, 100: 25_900, 200: 50_000 },
  override: { 10: 5_100, 30: 13_700, 100: 58_000, 200: 130_000 },
  method: { 10: 4_800, 30: 10_700, 100: 31_700, 200: 61_500 },
};

describe.each(Object.entries(budget))("a chain of %s links", (kind, limits) => {
  it.each(Object.entries(limits))("at %s links takes at most %d instantiations", (depth, limit) => {
    const source = chainSource(Number(depth), linkKinds[kind]);
    expect(editor.errors(source)).toEqual([]);
    expect(editor.instantiations()).toBeLessThanOrEqual(limit);
  });
});

it("checks 300 models of three links under a contract within 950,000 instantiations", () => {
  expect(editor.errors(underContract.source("constructor-chain"))).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(950_000);
});

it("checks 300 class bodies within 10,900 instantiations", () => {
  expect(editor.errors(checkedBodies.source("constructor-chain"))).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(10_900);
});

it("checks 50 models under a contract of twelve keys within 118,000 instantiations", () => {
  const half = (from: number, model: number) =>
    `{ ${repeat(6, (i) => `k${from + i}: "${model}",`)} }`;
  const errors = editor.errors(`${imports}
    const Model = Chainable(class {}).next(contract<{ ${repeat(12, (i) => `k${i}: string;`)} }>());
    ${repeat(50, (i) => `class M${i} extends Model.next(${half(0, i)}).next(${half(6, i)}) {}`)}`);
  expect(errors).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(118_000);
});

it("pays no fixed price for `this.next` under a contract", () => {
  const errors = editor.errors(`${imports}
    const Model = Chainable(Date).next(contract<{ table: string }>());
    Model.next({ copy() { return this.next({ copied: true }); } }).copy().copied satisfies boolean;`);
  expect(errors).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(9_700);
});

it("checks 300 models with two mixins within 350,000 instantiations", () => {
  expect(editor.errors(withMixins.source("constructor-chain"))).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(350_000);
});

const classBelowMixins = (length: number, member: (i: number) => string) => `${imports}
  ${repeat(length, (i) => `const m${i} = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { ${member(i)} };`)}
  class Leaf extends Chainable(class {})${repeat(length, (i) => `.next(m${i})`)} {}`;

it("checks 20 mixins that share no static with their parent within 76,000 instantiations", () => {
  expect(editor.errors(classBelowMixins(20, (i) => `static m${i}() {}`))).toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(76_000);
});

// An intersection of unions multiplies out. That shows in the number of types, and not in instantiations.
it.each([
  ["an object", (i) => `static hooks = { save: () => ${i} as const };`],
  ["a method", (i) => `static make() { return ${i} as const; }`],
])("makes at most four times the types for twice the mixins that override %s", (_, member) => {
  const [none, seven, fourteen] = [0, 7, 14].map((length) => {
    expect(editor.errors(classBelowMixins(length, member))).toEqual([]);
    return editor.types();
  });
  expect((fourteen - none) / (seven - none)).toBeLessThan(4);
});

it.each([
  ["a new key each time", (i) => `{ k${i}: ${i}, k${i - 1}: "old" }`, 'c100.k99 satisfies "old"'],
  ["three keys in turn", (i) => `{ ["v${i % 3}"]: ${i} }`, "c100.v0 satisfies 99"],
  ["a default of the base", (i) => `{ size: ${i} }`, "c100.size satisfies 100"],
])("keeps every feature through 100 overrides of %s", (_, link, check) => {
  const errors = editor.errors(`${imports}
    class Box<Value> { static size = 0; protected static salt = 1; constructor(readonly value: Value) {} }
    const c0 = Chainable(Box).next(contract<{ table: string }>()).next({ first: 0 } as const);
    ${repeat(100, (i) => `const c${i} = c${i - 1}.next(${link(i)} as const);`)}
    ${check};
    // @ts-expect-error
    new c100(1);
    const Last = c100.next({ table: "t", read() { return this.first; } });
    const read: [0, string, 0] = [Last.read(), new Last("text").value, staticsOf(Last).first];
    // @ts-expect-error
    Last.first satisfies 1;
    class Sub extends Last<number> { static peek() { return this.salt; } }
    const up: InstanceType<typeof c5> & InstanceType<typeof c45> = new Last(1);
    // @ts-expect-error
    const down: InstanceType<typeof c70> = null as unknown as InstanceType<typeof c45>;`);
  expect(errors).toEqual([]);
});

it("remembers the base's statics, and what met a contract, through 35 overrides", () => {
  const source = `${imports}
    class Row { static tag = "row"; static size = 0; }
    const Long = Chainable(Row).next(contract<{ tag: string }>({ inherit: false })).next({ tag: "a" })
      ${".next({ v: 1 })".repeat(35)};
    new Long();
    const Sized = Chainable(Row)${".next({ v: 1 })".repeat(35)}.next({ get size() { return this.v; } });
    // @ts-expect-error it is no \`any\`
    Sized.size satisfies string;`;
  expect(editor.errors(source)).toEqual([]);

  const [{ message }] = editor.errors(`${source}
    const shown: 0 = Sized.next(contract<{ tag: string; table: string }>());`);
  expect(message).toMatch(/^Type 'Missing<"table", /);
});

describe.each([
  ["adds", (i) => `.next({ k${i}: ${i} } as const)`, "Long.k1 satisfies 1"],
  ["overrides", (i) => `.next({ k1: ${i} } as const)`, "Long.k1 satisfies 50"],
])("the declaration of a chain of %s", (name, link, check) => {
  const emit = (depth: number) =>
    editor.declarations(`${imports}
      export class Box<Value> { constructor(readonly value: Value) {} }
      export const Long = Chainable(Box)${repeat(depth, link)};`);

  it("grows linearly, and is under 5 kB at 50 links", () => {
    const [fifty, hundred] = [emit(50).length, emit(100).length];
    expect(fifty).toBeGreaterThan(500);
    expect(fifty).toBeLessThan(5000);
    expect(hundred).toBeLessThan(fifty * 2.1);
  });

  it("can be chained on by a second package", () => {
    editor.install(name, emit(50));
    const errors = editor.errors(`import { Long } from "${name}";
      ${check};
      export const Longer = Long.next({ k1: "new" } as const);
      const read: ["new", string] = [Longer.k1, new Longer("text").value];
      const parent: InstanceType<typeof Long> = new Longer(1);
      // @ts-expect-error
      Longer.absent;`);
    expect(errors).toEqual([]);
  });
});

// What generic code defers is spelt out in its declaration, and the compiler gives up on a long one (TS7056).
it.each([
  ["contract", "<Shape extends object>() => Chainable(Row).next(contract<Shape>(on))", 70_000],
  [
    "static",
    "<Route extends string>(route: Route) => Chainable(Row).next({ route }).next(contract<{ route: string; name: string; table: string }>(on))",
    20_500,
  ],
])("keeps the declaration of a mixin below a generic %s short", (_, start, ceiling) => {
  const { length } = editor.declarations(`${imports}
    export class Row { static table = ""; }
    const on = { checkClasses: true } as const;
    export const make = ${start}.next((parent) => class extends parent { at = 0; });`);
  expect(length).toBeGreaterThan(500);
  expect(length).toBeLessThan(ceiling);
});

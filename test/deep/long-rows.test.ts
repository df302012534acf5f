// The limits and upgrades that take dozens of links to show.
import { expect, it } from "vitest";
import { mixinRows, repeat } from "../support/chains.ts";
import { createEditor, imports } from "../support/consumer.ts";
import { blockUnder } from "../support/docs.ts";
import { errorsInPromisedRows } from "../support/mixin-rows.ts";
import { root } from "../support/project.ts";

const editor = createEditor();
const codes = (source: string) => editor.errors(imports + source).map(({ code }) => code);

it("docs: Many mixins in a row", () => {
  expect(errorsInPromisedRows(editor.dir, `${root}/node_modules/ts-7`, 1)).toEqual([]);
  expect(codes(mixinRows(50))).toContain(2589);
  expect(codes(mixinRows(25, 25))).toEqual([]);
});

it("docs: Hundreds of overrides", () => {
  const source = `const c0 = Chainable(class {});
    ${repeat(420, (i) => `const c${i} = c${i - 1}.next({ ${i % 30 === 1 ? `k${i}: 1, ` : ""}v${i % 2}: ${i} } as const);`)}`;
  expect(codes(source)[0]).toBe(2589);
});

it("docs: It has 18 mixins with static methods before the link that meets `inherit: false`", () => {
  const start = `type Class = new (...args: any[]) => object;
    ${repeat(18, (i) => `const M${i} = <Base extends Class>(base: Base) => class extends base { static m${i}() {} };`)}
    class Base { static tag = ""; }
    const Long = Chainable(Base).next(contract<{ tag: string }>({ inherit: false }))`;
  const [mixins, link] = [repeat(18, (i) => `.next(M${i})`), '.next({ tag: "a" })'];
  expect(codes(start + mixins + link)).toEqual([2589]);
  expect(codes(start + link + mixins)).toEqual([]);
});

it("docs: Exported inline mixins below a shared base class", () => {
  const start =
    imports +
    blockUnder("docs/rare-corners.md", "Exported inline mixins below a shared base class");
  const mixins = repeat(5, (i) => `.next((parent) => class extends parent { f${i} = 0; })`);
  expect(editor.declarationErrorCodes(`${start} export const Mixed = Stamped${mixins};`)).toEqual([
    7056,
  ]);

  const classes = repeat(
    5,
    (i) =>
      `export abstract class C${i} extends ${i > 1 ? `C${i - 1}` : "StampedBase"} { f${i} = 0; }`,
  );
  const declared = editor.declarations(
    `${start} ${classes} export const Last = requireStatics(C5);`,
  );
  expect(declared).toContain("const Last");
  expect(declared.length).toBeLessThan(3_000);
});

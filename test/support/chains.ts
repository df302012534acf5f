/** The text of link number `i`, for each kind of chain that is measured. */
export const linkKinds = {
  add: (i: number): string => `{ k${i}: ${i} }`,
  override: (i: number): string => `{ k${i}: ${i}, v: ${i} }`,
  method: (i: number): string => `{ k${i}: ${i}, m${i}() { return this.r; } }`,
};

/** One statement for each number from 1 to `depth`. */
export function repeat(depth: number, statement: (i: number) => string): string {
  return Array.from({ length: depth }, (_, index) => statement(index + 1)).join("\n");
}

/** Reads a chain that ends in `c<depth>`, and fails to compile if its type has decayed. */
function readBack(depth: number): string {
  return `
    const read: [1, "r", number] = [c${depth}.k1, c${depth}.r, new c${depth}().x];
    // @ts-expect-error
    c${depth}.absent;`;
}

export function chainSource(depth: number, link: (i: number) => string): string {
  return `import { Chainable } from "constructor-chain";
    const c0 = Chainable(class { static readonly r = "r"; x = 1; });
    ${repeat(depth, (i) => `const c${i} = c${i - 1}.next(${link(i)} as const);`)}
    ${readBack(depth)}`;
}

/** Rows of mixins, of these lengths, with a declared class below each row. */
export function mixinRows(...lengths: number[]): string {
  const rows = lengths.map(
    (length, row) => `
      ${repeat(length, (i) => `const m${row}_${i} = <T extends Class>(parent: T) => class extends parent { static s${i} = ${i}; f${i} = ${i}; };`)}
      class C${row + 1} extends C${row}${repeat(length, (i) => `.next(m${row}_${i})`)} {}`,
  );
  return `type Class = new (...args: any[]) => object;
    const C0 = Chainable(class {});
    ${rows.join("")}
    const read: [number, number] = [C${rows.length}.s1, new C${rows.length}().f1];`;
}

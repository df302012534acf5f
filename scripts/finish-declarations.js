import fs from "node:fs";

// Both builds use the CommonJS declarations. With a set each, an ESM application and a CommonJS
// library would have two `Chainable` aliases, and the compiler would compare them member by member.
fs.writeFileSync("dist/index.d.ts", 'export * from "./index.cjs";\n');

// tsup exports a `declare class` as a value, even through `export type`. Ours exist only in types.
const bundled = fs.readFileSync("dist/index.d.cts", "utf8");
const asTypes = (list) =>
  list.replace(/(?<=[{,] )\w+/g, (name) =>
    bundled.includes(`declare class ${name}`) ? `type ${name}` : name,
  );
fs.writeFileSync("dist/index.d.cts", bundled.replace(/^export \{.*/m, asTypes));

import fs from "node:fs";
import { declarationMap } from "./declaration-map.js";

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

fs.writeFileSync("dist/index.d.cts.map", declarationMap("dist/index.d.cts", ["src", "types"]));
fs.appendFileSync("dist/index.d.cts", "//# sourceMappingURL=index.d.cts.map\n");

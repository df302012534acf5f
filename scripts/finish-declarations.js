import fs from "node:fs";
import { declarationMap } from "./declaration-map.js";

// Both builds use the CommonJS declarations. With a set each, an ESM application and a CommonJS
// library would have two `Chainable` aliases, and the compiler would compare them member by member.
fs.writeFileSync("dist/index.d.ts", 'export * from "./index.cjs";\n');

fs.writeFileSync("dist/index.d.cts.map", declarationMap("dist/index.d.cts", ["src", "types"]));
fs.appendFileSync("dist/index.d.cts", "//# sourceMappingURL=index.d.cts.map\n");

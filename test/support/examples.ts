import * as library from "constructor-chain";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { withChecks } from "./docs.ts";

/** Runs an example with the library's functions at hand, and checks each result that it states. */
export function expectStatedResults(example: string) {
  const { code } = transformSync(withChecks(example.replace(/^import .*|^export /gm, "")), {
    loader: "ts",
  });
  expect.hasAssertions();
  const check = (actual, stated) => expect(actual).toEqual(stated);
  new Function("check", ...Object.keys(library), code)(check, ...Object.values(library));
}

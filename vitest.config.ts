import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "constructor-chain": `${import.meta.dirname}/src/index.ts` } },
  // Many tests run a compiler, and those in compat/ install packages.
  test: { maxWorkers: 2, testTimeout: 240_000, hookTimeout: 240_000 },
});

// expect-type needs `strictNullChecks`, so the tests in this folder assert with this.
import type { IsEqual } from "../../types/tricks/equality.ts";

/** It goes by identity, so it fails on `any` and on `never`. */
export declare function exact<Actual, Expected>(proof: IsEqual<Actual, Expected>): void;

export type Class<Instance = object> = new (...args: any[]) => Instance;

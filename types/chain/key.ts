import type { KnownKeys } from "../statics/keys.ts";
import type { Get } from "../tricks/get.ts";

/** What the chain method can be stored under. */
export type ChainKey = string | symbol;

/**
 * Those of `Keys` under which a class has a chain method. This evaluates the type of each of those
 * statics, so pass few keys where you can.
 */
export type ChainKeysAmong<Class, Keys> = Keys extends keyof Class
  ? "~key" extends keyof Class[Keys]
    ? string extends keyof Class[Keys]
      ? never
      : Keys & ChainKey & Get<Class[Keys], "~key">
    : never
  : never;

/**
 * A key under which a class has a chain method, or `never`. `"next"` is tried first, which spares
 * evaluating the other statics.
 */
export type ChainKeyOf<Class> =
  ChainKeysAmong<Class, "next"> extends never ? ChainKeysAmong<Class, KnownKeys<Class>> : "next";

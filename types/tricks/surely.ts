import type { Includes } from "./subtract.ts";

/**
 * `Same`, for generic code: there it gives `false` for types that may yet turn out equal, where
 * `Same` would wait and go into the declarations. It asks inference, which never waits.
 *
 * `Until` puts the answer off from where this is written to the call. It never turns out generic.
 */
export type IsEqualNow<A, B, Until> = Includes<NoInfer<[A]>, [B], Until>;

import type { BodyCheck, ChecksClasses } from "./class-body.ts";
import type { DeferredCheck } from "./class-in-between.ts";
import type { MustDeclareEach } from "./probe.ts";
import type { UnmetKeys } from "./unfinished.ts";

/**
 * One `Part` of what `checkClasses: true` adds to a chain, or `unknown` under any other contract. A chain gets the
 * `"types"` and the `"probes"`, and the result of `deferStatics` only the `"deferred"`. Exported for declaration emit.
 */
// A generic `Shape` defers this, and a declaration file then names it. Spelt out, it would repeat the formula of the
// missing keys at each use, until the compiler gave up (TS7056). So those keys must not be among its parameters.
export type CheckClassesPart<Part, Base, Statics, Shape, Unset> =
  ChecksClasses<Shape> extends true ? PartFor<Part, Base, Statics, Shape, Unset> : unknown;

type PartFor<
  Part,
  Base,
  Statics,
  Shape,
  Unset,
  Unmet = Unset | UnmetKeys<Base, Statics, Shape>,
> = Part extends "probes"
  ? MustDeclareEach<Unmet>
  : Part extends "types"
    ? BodyCheck<Base, Statics, Shape, Unmet, Unset>
    : DeferredCheck<Base, Statics, Shape, Unmet, Unset>;

import type { BodyCheck, ChecksClasses } from "./class-body.ts";
import type { SharedBaseCheck } from "./shared-base-class.ts";
import type { MustDeclareEach } from "./probe.ts";
import type { UnmetKeys } from "./unfinished.ts";

/**
 * One of the members that `checkClasses: true` adds to a chain, or `unknown` under any other
 * contract. `Part` picks it:
 *
 * - `"types"` holds a class's statics to the contract's types. See `BodyCheck`.
 * - `"probes"` refuses a class that lacks a static. See `MustDeclareEach`.
 * - `"deferred"` takes the place of both in the result of `deferStatics`. See `SharedBaseCheck`.
 *
 * Exported for declaration emit.
 */
// Under a generic `Shape` this type is deferred, and a declaration file names it with its
// arguments. Keep the missing keys out of those arguments. The file would repeat their whole
// formula at each use, until the compiler gave up (TS7056).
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
    : SharedBaseCheck<Base, Statics, Shape, Unmet, Unset>;

// A class in between stands below a contract that checks classes, and leaves some statics to its own subclasses.
//
// That takes two steps. The compiler skips a static that a class shares with its parent, and the static side
// of a declared class is one object type, not an intersection. So no probe can pass through such a class:
// `deferStatics` takes the probes off above it, and `requireStatics` puts new ones on below it. Nor can a probe
// spare only abstract classes, as a concrete class fits whatever an abstract one does.
import type { KnownKeys } from "../statics/keys.ts";
import type { ChainError } from "../tricks/chain-error.ts";
import type { DefinedKeys } from "./check.ts";
import type { ChecksClasses, LastingMarks, StaticsToMatch } from "./class-body.ts";
import type { DefaultKeys, Expected } from "./probe.ts";

/**
 * What takes the place of `BodyCheck` and the probes above a class in between. For the missing
 * `{ table: string }` it gives `{ table?: string }`. The class is held to that type, and until it declares the
 * static, the `undefined` in it shows that it is still missing. Typed as present, `this.table.length` would
 * compile, and throw.
 */
export type DeferredCheck<
  Base,
  Statics,
  Shape,
  Unmet,
  Unset,
  Present = KnownKeys<Statics> | KnownKeys<Base>,
> = NoInfer<Expected<Shape, Unmet, DefaultKeys<Statics, Shape> | DefaultKeys<Base, Shape>>> &
  LastingMarks<(Unset & Present) | KeysToMark<Shape, Unmet>> &
  StaticsToMatch<Shape, Unset, Present>;

/**
 * The missing keys for which `undefined` shows nothing, as the contract allows it. Without `strictNullChecks`
 * that is all of them. They count as unset instead, and get the mark.
 */
export type KeysToMark<Shape, Unmet> =
  ChecksClasses<Shape> extends true ? Exclude<Unmet, DefinedKeys<Shape>> : never;

/** Under any other contract `requireStatics` would check nothing. This is what its `prototype` has to be. */
export interface CheckToRestore {
  true: unknown;
  false: ChainError<"requireStatics has no check to restore. Give the chain a contract with { checkClasses: true }, whose Shape is not a type parameter.">;
}

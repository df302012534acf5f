// A shared base class extends a contract that checks classes, and leaves some statics to its own
// subclasses.
//
// That takes two calls: `deferStatics` takes the probes off above the class, and `requireStatics`
// puts new ones on below it. (probe.ts defines the probe and the mark.) Neither of the simpler ways
// works:
//
// - A probe cannot pass through the class. The static side of a declared class is one object type,
//   and the compiler skips a static that a subclass shares with such a parent.
// - A probe cannot spare only abstract classes, because a concrete class fits whatever an abstract
//   one fits.
import type { KnownKeys } from "../statics/keys.ts";
import type { ChainError } from "../tricks/chain-error.ts";
import type { DefinedKeys } from "./check.ts";
import type { ChecksClasses, LastingMarks, StaticsToMatch } from "./class-body.ts";
import type { DefaultKeys, Expected } from "./probe.ts";

/**
 * What a shared base class is checked against, in place of `BodyCheck` and the probes. For the
 * missing `{ table: string }` it gives `{ table?: string }`.
 *
 * If the class declares the static, it is held to that type. If not, the `undefined` in the type
 * shows `requireStatics` that the static is still missing. Typing it as present would let
 * `this.table.length` compile, and throw.
 */
export type SharedBaseCheck<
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
 * The missing keys that need the mark, because `undefined` cannot show that they are missing. That
 * is so where the contract allows `undefined`, as in `{ note: string | undefined }`, and for every
 * key without `strictNullChecks`. They count as unset from here on.
 */
export type KeysToMark<Shape, Unmet> =
  ChecksClasses<Shape> extends true ? Exclude<Unmet, DefinedKeys<Shape>> : never;

/**
 * What the `prototype` of the argument of `requireStatics` has to be, by whether its contract
 * checks classes. Under any other contract the call would silently check nothing, so it is refused.
 */
export interface CheckToRestore {
  true: unknown;
  false: ChainError<"requireStatics has no check to restore. Give the chain a contract with { checkClasses: true }, whose Shape is not a type parameter.">;
}

// The types of `deferStatics` and `requireStatics`, which return their argument under another type.
//
// That type is assembled as an empty link's would be, but gets no new brand. It is the same class,
// so `instanceof` has to narrow as it does for the argument.
import type { ChecksClasses } from "../contract/class-body.ts";
import type { CheckToRestore } from "../contract/shared-base-class.ts";
import type { ListUnset } from "../contract/unset.ts";
import type { DeferredKey } from "../tricks/deferred-key.ts";
import type { Get } from "../tricks/get.ts";
import type { Linked } from "../tricks/linked.ts";
import type { FullClass } from "./class.ts";
import type { ChainKeyOf } from "./key.ts";
import type { RecordOf, ShapeOf } from "./record.ts";
import type { ResolveBase } from "./resolve-base.ts";
import type { ResolvedBase } from "./resolved-base.ts";

/**
 * What `deferStatics` returns: `Chain`, with each static that it lacks optional.
 *
 * @example
 * ```ts
 * const Model = Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }));
 * const Deferred: DeferredStatics<typeof Model> = deferStatics(Model);
 * ```
 */
export type DeferredStatics<Chain> = SameClassParts<Chain, true>[DeferredKey<Chain, "same">] &
  Linked;

/**
 * What `requireStatics` returns: `Class`, whose subclasses must declare each static that it lacks.
 *
 * @example
 * ```ts
 * const Model = Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }));
 * abstract class SoftBase extends deferStatics(Model) {}
 * const Soft: RequiredStatics<typeof SoftBase> = requireStatics(SoftBase);
 * ```
 */
export type RequiredStatics<Class> = SameClassParts<Class, false>[DeferredKey<Class, "same">] &
  Linked;

/**
 * Holds the class of a `DeferredStatics` or a `RequiredStatics` under the key `same`, as
 * `ChainParts` does for `Chainable`. `Defers` is `true` for the former. Declaration files spell the
 * key, so do not rename it.
 *
 * Exported for declaration emit.
 */
export interface SameClassParts<in out Chain, in out Defers> {
  same: Chain extends unknown
    ? // Without the `infer`, TypeScript 5.4 spends 9,000 instantiations on this declaration.
      ResolveBase<Chain, ChainKeyOf<Chain>, unknown> extends infer Resolved extends ResolvedBase
      ? SameClass<Resolved, Defers>
      : never
    : never;
  [deferred: string]: unknown;
}

/**
 * `FullClass`, with no new statics and no brand. It is a type of its own for TypeScript 5.4, which
 * walks an inferred type again at each mention. `FullClass` mentions `Resolved` many times, and
 * below a mixin that would give TS2589. This conditional type makes the caller's mention the only
 * one.
 */
type SameClass<Resolved extends ResolvedBase, Defers> = Resolved extends unknown
  ? FullClass<Resolved, {}, never, Defers>
  : never;

/** `ListUnset`, for the keys that the class's own record has as unset. */
export type WithUnsetListed<Class, WaitFor> = ListUnset<
  Class,
  Get<RecordOf<Class, ChainKeyOf<Class>>, "unset">,
  WaitFor
>;

/** `Class extends CheckedChain<Class>` holds for a chain with `checkClasses: true`, and its descendants. */
export type CheckedChain<Class> = {
  readonly prototype: CheckToRestore[Class extends unknown
    ? `${ChecksClasses<ShapeOf<Class>>}`
    : never];
};

// `checkClasses: true`. The compiler checks that a class's statics are assignable to its parent's (TS2417).
// A class inherits what it does not declare, so an ordinary static always passes. The trick here, the
// declaration probe, is a static that fails this check once it has been inherited.
//
// An unfinished chain has each missing static three times, optional, in three members of its intersection.
// The compiler compares the class with each member on its own. For the contract `{ table: string }`:
//
// | Member        | Its `table`  | `class A {}` inherits all three | `static table = "a"` | `static table = 1` |
// | ------------- | ------------ | ------------------------------- | -------------------- | ------------------ |
// | `MustDeclare` | `Undeclared` | fails: the probe sees the mark  | passes               | passes             |
// | the contract  | `string`     | passes                          | passes               | fails              |
// | `Marks`       | `Inherited`  | passes                          | passes               | passes             |
import type { KnownKeys, RequiredKeys } from "../statics/keys.ts";
import type { IsSame } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { UnionToIntersection } from "../tricks/union.ts";

/**
 * Part of a contract's `Shape`, which says that it checks class bodies. Write it where you annotate a chain
 * or a contract that has `checkClasses: true`.
 *
 * @example
 * ```ts
 * export const Model: Chainable<typeof Date, {}, "next", { table: string } & CheckClasses> =
 *   Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }));
 * ```
 */
// In `Shape` it reaches every later link, and being protected it shows in no completion.
export declare class CheckClasses {
  protected "~checkClasses"?: true;
}

/**
 * `{ a: 1 } & CheckClasses` gives `true`. `extends CheckClasses` would hold for `{}` too, but inference goes
 * by a member's name, even a protected one's. `object` makes the test pass.
 */
export type ChecksClasses<Shape> = Shape extends object | { "~checkClasses"?: infer On }
  ? unknown extends On
    ? false
    : true
  : false;

// The mark and the probe are methods of classes, because a spread leaves those out: `{ ...Parent.flags }`
// must not count as inherited.

/** The mark on a static that a class has only inherited. Exported for declaration emit. */
export declare class Inherited {
  "~inherited"?(): never;
  // Every value has this. The compiler refuses one that shares nothing with a type whose members are all optional.
  propertyIsEnumerable(key: never): unknown;
}

/**
 * The probe. In an intersection `this` is the whole intersection, so its method returns `"missing"` in
 * `Undeclared & Inherited`, which is thus not assignable to `Undeclared`.
 */
declare class Probe {
  "~probe"?(): "~inherited" extends keyof this ? "missing" : "declared";
}

/**
 * The compiler would not compare an intersection with one of its own members. As a target, an empty
 * interface is replaced by its base, which is no member. Exported for declaration emit.
 */
export interface Undeclared extends Probe {}

/** The member that a class fails against. The compiler prints `_Remedy` in the error. Exported for declaration emit. */
export type MustDeclare<Key extends PropertyKey, _Remedy> = { [Name in Key]?: Undeclared | null };

type Marks<Keys> = { [Key in Keys & PropertyKey]?: Inherited | null };

/**
 * The three members for the missing `Keys`, or `unknown` if there are none.
 *
 * `MustDeclare` stands once for each key, so that the error names one. It is not wrapped in `NoInfer`: the
 * compiler accepts an intersection that has the very member, and so one unfinished chain for another.
 */
export type Probes<Shape, Keys> = [Keys] extends [never]
  ? unknown
  : UnionToIntersection<
      Keys extends PropertyKey
        ? MustDeclare<Keys, "as a static of this class, or supply it in a link">
        : never
    > &
      NoInfer<{ [Key in Keys & keyof Shape]?: Probeable<Shape[Key]> } & Marks<Keys>>;

/**
 * What the option adds to a chain that lacks the `Unmet` statics and has the `Present` ones. For
 * `{ table: string; size?: number }` on a class with neither, it gives the `Probes` of `table`, and
 * `{ size?: number }`, to which the compiler holds every descendant.
 *
 * A default that is `Unset` is marked once more, because a callback's parent goes without the `Probes`.
 */
export type BodyCheck<
  Shape,
  Unmet,
  Unset,
  Present,
  Optional = Exclude<KnownKeys<Shape>, RequiredKeys<Shape> | Present>,
> = Probes<Shape, Unmet> &
  ([Unset & Present] extends [never] ? unknown : NoInfer<Marks<Unset & Present>>) &
  ([Optional] extends [never] ? unknown : NoInfer<Pick<Shape, Optional & keyof Shape>>);

/**
 * A type that keeps the probe when the two are intersected. `any` would swallow it, and so gives `unknown`.
 * The compiler drops it from beside a template literal type, so `` `/${string}` `` gains a branded string,
 * which no value is. Any other type stays as it is.
 */
export type Probeable<Value> =
  IsSame<Value, any> extends true
    ? unknown
    : | Value
      | (Value extends string
          ? string extends Value
            ? never
            : {} extends Record<Value, 0>
              ? string & { readonly "~unsupplied": true }
              : never
          : never);

/**
 * Those of the unset `Keys` whose type in `Class` would refuse a value that `Shape` allows, or lose the probe.
 * Over `{ table: string }` it gives `"table"` for a `table: "rows"` or `any`, and `never` for a `string`.
 * Only these need a placeholder, for which the base is rebuilt.
 */
export type KeysInTheWay<Class, Shape, Keys> =
  Keys extends KnownKeys<Class>
    ? IsSame<Get<Class, Keys>, any> extends true
      ? Keys
      : [Get<Shape, Keys> | Probeable<Get<Class, Keys>>] extends [Get<Class, Keys>]
        ? never
        : Keys
    : never;

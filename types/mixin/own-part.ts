// Step 1 of a mixin link: tell a mixin from other callbacks, and find the part of its class that it
// brings.
//
// A mixin is a callback that returns a subclass of its parent. The files of this folder use these
// names throughout:
//
// - `Parent` is the chain that the mixin is applied to.
// - `Given` is the type of the mixin's parameter. That is `Parent`, except without
//   `strictNullChecks`, where it is the mixin's constraint.
// - `Made` is the class that the mixin returns. For a generic mixin it is the intersection
//   `Own & Given`.
// - `Own` is the mixin's own part of that class.
// - `MethodKey` is the chain key, and `StaticKey` is the key of a static.
//
// `MethodKey` is also what we pass for `WaitFor` (see `Subtract`), because the chain key is known
// even in generic code.
import type { AnyClass } from "../chain/base-argument.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { IsLinked } from "../tricks/linked.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { Subtract } from "../tricks/subtract.ts";

/**
 * Whether a callback has returned a class: `typeof Date` gives `true`, and `{ size: 1 }` or `any`
 * gives `false`.
 *
 * The obvious `Made extends AnyClass` would hold for `any`, and would be deferred while the parent
 * is generic. Between two function types, the compiler decides it from the members that are known.
 */
export type IsClass<Made, WaitFor> =
  IsEqualNow<Made, any, WaitFor> extends true
    ? false
    : (() => Made) extends () => AnyClass
      ? true
      : false;

/**
 * Takes the parent off a mixin's class: `Own & Given` gives `Own`. A class that is no such
 * intersection, as an inline mixin's, is all own part.
 *
 * `Given` has to be wrapped in `NoInfer`, or `Subtract` would evaluate its functions, which may
 * return the class being declared (TS7023). There are two exceptions:
 *
 * - A chain's intersection has each of its members wrapped already.
 * - Without `strictNullChecks`, `Given` is the constraint, which may be an intersection such as
 *   `Class & { table: string }`. Wrapped as a whole, that would not match the members of `Made`, or
 *   even itself, which is how we recognise it.
 */
export type OwnPart<Made, Given, WaitFor> = Subtract<
  Made,
  IsLinked<Given, WaitFor> extends true
    ? Given
    : (
          HasNullChecks extends false
            ? IsEqualNow<Subtract<Given, NoInfer<Given>, WaitFor>, unknown, WaitFor>
            : true
        ) extends false
      ? Given
      : NoInfer<Given>,
  WaitFor
>;

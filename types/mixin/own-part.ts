// Step 1 of a mixin link: tell a mixin from other callbacks, and find the part of its class that it brings.
//
// A mixin is a callback that returns a subclass of its parent. In this folder `Made` is that subclass, and
// `Given` the type of the callback's parameter: the parent, or without `strictNullChecks` the constraint.
// A generic mixin's class is the intersection `Own & Given`, where `Own` is what the mixin brings.
//
// `MethodKey` is the chain key, and `StaticKey` the key of a static. `Until` is as in `Subtract`: the chain key
// is passed for it, because that is known even in generic code.
import type { AnyClass } from "../chain/base-argument.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { IsLinked } from "../tricks/linked.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { Subtract } from "../tricks/subtract.ts";

/**
 * `typeof Date` gives `true`, and `{ size: 1 }` or `any` gives `false`.
 *
 * `Made extends AnyClass` would be deferred while the parent is generic, and would hold for `any`.
 * Inside a function type it is decided from the members that are known.
 */
export type IsClass<Made, Until> =
  IsEqualNow<Made, any, Until> extends true
    ? false
    : (() => Made) extends () => AnyClass
      ? true
      : false;

/**
 * `Own & Given` gives `Own`. A class that is no such intersection, as an inline one, is its own part.
 *
 * The members of a chain's intersection are wrapped in `NoInfer` already. Without `strictNullChecks`, `Given`
 * may be a constraint that is an intersection too. Wrapped as a whole, it would not even match itself. With
 * that option `Given` is the parent, and stays wrapped, as its statics may name the class being declared.
 */
export type OwnPart<Made, Given, Until> = Subtract<
  Made,
  IsLinked<Given, Until> extends true
    ? Given
    : (
          HasNullChecks extends false
            ? IsEqualNow<Subtract<Given, NoInfer<Given>, Until>, unknown, Until>
            : true
        ) extends false
      ? Given
      : NoInfer<Given>,
  Until
>;

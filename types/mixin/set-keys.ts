// Step 2 of a mixin link: work out which statics the mixin sets. own-part.ts explains the names.
//
// That is not simply the keys of its class. TypeScript copies the statics of a generic mixin's
// constraint onto that class. With `Base extends typeof Entity`, the class has a `table: string`
// whether or not the mixin sets one. We call such a static a copy. If a copy counted as set, it
// would replace a link's `table: "users"` with `string`.
//
// No type tells a copy from a static that is set. So we guess, by how much the mixin's class shares
// with its parent.
import type { AnyFunction, Narrows } from "../base/narrows.ts";
import type { AllChainKeys, RecordOf } from "../chain/record.ts";
import type { KnownKeys, RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow, IsSame } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { InstanceOf } from "../tricks/overloads.ts";
import type { IsUnion } from "../tricks/union.ts";

/**
 * The keys that a mixin's constraint has, and so the only ones that can be copies. The constraint
 * can be seen only without `strictNullChecks`, where it is `Given`. Otherwise this gives `unknown`,
 * which rules no key out.
 */
export type NeededKeys<Given> = HasNullChecks extends false ? keyof Given : unknown;

/**
 * The statics that a mixin sets, as far as we can tell. A mixin that is constrained by
 * `typeof Entity` and has `static size = 50` gives `"size"`, and none of `Entity`'s keys.
 *
 * A static counts as a copy if the constraint seems to have its key, and its type is wide enough.
 * An optional static always counts as a copy. `Needed` is the `NeededKeys`.
 */
export type SetKeys<
  Own,
  Parent,
  MethodKey,
  Needed,
  ChainKeys = AllChainKeys<Get<Parent, MethodKey>>,
  Keys = Exclude<Exclude<RequiredKeys<Own>, "prototype">, ChainKeys>,
  FromLinks = keyof RecordOf<Parent, MethodKey>["added"],
  // The parent's statics that a class declared, even if a link has overridden them since.
  FromClasses = Exclude<
    KnownKeys<Parent>,
    "prototype" | ChainKeys | Exclude<FromLinks, Get<RecordOf<Parent, MethodKey>, "overridden">>
  >,
> = Keys & KnownKeys<Parent> extends never
  ? // The mixin shares no static with its parent, so none is a copy. The other branch would give
    // the same, at more cost.
    Keys
  : Exclude<
      Keys,
      WideEnoughKeys<
        Own,
        Parent,
        FromLinks,
        // The keys that the constraint seems to have. A constraint that is a whole class has the
        // statics that classes declared. A constraint that is a chain also has those that its links
        // added, which its record lists.
        | (HasWholeClass<Own, Parent, FromClasses, FromLinks> extends true ? FromClasses : never)
        | ([MethodKey, MadeLinks<Own, Parent, MethodKey>] extends [KnownKeys<Own>, false]
            ? keyof RecordOf<Own, MethodKey>["added"]
            : never)
      > &
        Needed
    >;

/**
 * Whether the mixin's constraint seems to be a whole class, such as `typeof Entity`. `Statics` is
 * the keys that the parent has from declared classes.
 *
 * The mixin has to share an instance member with the parent. It also has to show two of these three
 * signs:
 *
 * - It has `Several` of those statics.
 * - It has `All` of them.
 * - It has one that is a method.
 *
 * The first two signs are asked first, because evaluating the instance types is costly on
 * TypeScript 5.4.
 */
type HasWholeClass<
  Own,
  Parent,
  Statics,
  FromLinks,
  Shared = Statics & KnownKeys<Own>,
  Several = true extends IsUnion<Shared> ? true : false,
  All = [Statics] extends [Shared] ? true : false,
> = [Several, All] extends [false, false]
  ? false
  : Exclude<keyof InstanceOf<Own>, typeof Symbol.species | "constructor"> &
        keyof InstanceOf<Parent> extends never
    ? false
    : [Several, All] extends [true, true]
      ? true
      : Extract<
            Get<Parent, WideEnoughKeys<Own, Parent, never, Exclude<Shared, FromLinks>>>,
            AnyFunction
          > extends never
        ? false
        : true;

/**
 * Those of the keys in `StaticKey` whose type in the mixin is wide enough to be a copy. The parent
 * fits the constraint, so a copy is always at least as wide as the parent's static.
 *
 * | The parent's `table` | The mixin's | May it be a copy?                  |
 * | -------------------- | ----------- | ---------------------------------- |
 * | `"users"`            | `string`    | Yes                                |
 * | `"users"`            | `"posts"`   | No, so the mixin sets it           |
 * | `any`                | any type    | No, so that the mixin's type wins  |
 *
 * The obvious test is `Parent[StaticKey] extends Own[StaticKey]`. For a function, that evaluates
 * its return type, which is circular if it returns the class being declared (TS7023). So two cases
 * are settled without it:
 *
 * - A static that a link added, one of `FromLinks`, is compared by `Narrows`, which evaluates no
 *   return type.
 * - A static of a class is first tried with `IsSame`, since its copy is mostly the very same type.
 */
type WideEnoughKeys<Own, Parent, FromLinks, StaticKey> = StaticKey extends keyof Own & keyof Parent
  ? IsEqualNow<
      StaticKey extends FromLinks
        ? Narrows<Parent[StaticKey], Own[StaticKey]>
        : [IsSame<Parent[StaticKey], Own[StaticKey]>, IsSame<Parent[StaticKey], any>] extends [
              true,
              false,
            ]
          ? true
          : [Parent[StaticKey], IsSame<Parent[StaticKey], any>] extends [Own[StaticKey], false]
            ? true
            : false,
      true,
      StaticKey
    > extends true
    ? StaticKey
    : never
  : never;

/**
 * Whether the mixin called the chain method itself, as `(base) => Chainable(base).next({ a: 1 })`
 * does. Its class then has a record that is deeper than the parent's. A record that was only copied
 * from the constraint is not.
 */
export type MadeLinks<Own, Parent, MethodKey> =
  MethodKey extends KnownKeys<Own>
    ? keyof RecordOf<Own, MethodKey>["depth"] extends keyof RecordOf<Parent, MethodKey>["depth"]
      ? false
      : true
    : false;

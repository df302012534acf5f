// Step 2 of a mixin link: work out which statics it sets.
//
// TypeScript copies the statics of a generic mixin's constraint onto the mixin's class. With
// `Base extends typeof Entity` that class has a `table: string` whether or not it sets one, and no type
// tells the two apart. So we go by how much the class shares with its parent.
import type { AnyFunction, Narrows } from "../base/narrows.ts";
import type { AllChainKeys, RecordOf } from "../chain/record.ts";
import type { KnownKeys, RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow, IsSame } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { HasNullChecks } from "../tricks/null-checks.ts";
import type { InstanceOf } from "../tricks/overloads.ts";
import type { IsUnion } from "../tricks/union.ts";

/**
 * The keys that a mixin's class can have from its constraint, or `unknown` if that may be any. Only without
 * `strictNullChecks` is the type of its parameter, `Given`, the constraint itself.
 */
export type NeededKeys<Given> = HasNullChecks extends false ? keyof Given : unknown;

/**
 * The statics that a mixin's `Own` part sets, as far as we can tell. For a mixin that is constrained by
 * `typeof Entity` and has `static size = 50`, it gives `"size"` and none of `Entity`'s keys. An optional
 * static always counts as a copy. `Needed` is the `NeededKeys`.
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
  ? // The other branch would give the same, at more cost.
    Keys
  : Exclude<
      Keys,
      WideEnoughKeys<
        Own,
        Parent,
        FromLinks,
        // A whole class brings the statics of classes, and a chain also those that its record lists.
        | (HasWholeClass<Own, Parent, FromClasses, FromLinks> extends true ? FromClasses : never)
        | ([MethodKey, MadeLinks<Own, Parent, MethodKey>] extends [KnownKeys<Own>, false]
            ? keyof RecordOf<Own, MethodKey>["added"]
            : never)
      > &
        Needed
    >;

/**
 * Whether the constraint seems to be a whole class. The mixin has to share an instance member with the
 * parent. It also has to show two of three signs: it has `Several` of the `Statics` of the parent's
 * classes, it has `All` of them, or it has one of their methods.
 *
 * The first two signs are asked first, because reading the instances is costly on TypeScript 5.4.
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
 * The keys that may be copies. Over a parent's `table: "users"` a `table: string` may be, and a `table: "posts"` not.
 *
 * The parent meets the constraint, so a copy is at least as wide as the parent's static. A link's function
 * may return the class being declared, so there we ask `Narrows`, which reads no return type. So may a
 * class's, whose copy is mostly the very same type. Over a static typed `any`, the mixin's always wins.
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

/** Whether the mixin made links of its own. Its record is then newer than the parent's, and no copy. */
export type MadeLinks<Own, Parent, MethodKey> =
  MethodKey extends KnownKeys<Own>
    ? keyof RecordOf<Own, MethodKey>["depth"] extends keyof RecordOf<Parent, MethodKey>["depth"]
      ? false
      : true
    : false;

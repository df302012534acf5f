// Step 4 of a mixin link: make the mixin's class the base of a new state. own-part.ts explains the
// names.
//
// In the intersection `Own & Parent`, a static that both have gets both types: a mixin's
// `size: number` below a link's `size: 10` would still be `10`. Where the mixin's type has to win,
// we put a tag on the base. The tag is the property `"~mixin"`, which holds `Own`. Step 5 finds it,
// and takes the mixin's statics off the parent.
import type { IsKnownEqual } from "../base/narrows.ts";
import type { RecordOf } from "../chain/record.ts";
import type { ListUnset } from "../contract/unset.ts";
import type { KnownKeys } from "../statics/keys.ts";
import type { IsEqual, IsEqualNow } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { Subtract } from "../tricks/subtract.ts";
import type { OwnPart } from "./own-part.ts";
import type { MadeLinks, NeededKeys, SetKeys } from "./set-keys.ts";
import type { Shielded } from "./shield.ts";

/**
 * The base of the chain below a mixin. It has one of four forms:
 *
 * | The mixin                                                | The base                  |
 * | -------------------------------------------------------- | ------------------------- |
 * | adds only primitive statics, to a `Sealed` chain         | `Made`, untouched         |
 * | adds other statics, or adds to any other chain           | `Shielded<Own> & Parent`  |
 * | has a static that must win, or follows an unset one      | a `TaggedMixin`           |
 * | returns no `Own & Given`, as an inline class or a union  | `Made`, with `ListUnset`  |
 *
 * Only the tagged form changes what a static's type is. The shield keeps a later mixin from
 * evaluating this one's functions, which can be circular; shield.ts explains it, and what `Sealed`
 * means. We use the simplest form that is right, because each of the others nests the types deeper,
 * and a row of mixins then reaches TS2589 sooner.
 *
 * `Special` is `never` for the first row's kind of mixin: it shares no key with the parent, it has
 * no object or function among its statics, and nothing is unset.
 */
export type MixinBase<
  Made,
  Parent,
  Given,
  MethodKey,
  Sealed,
  Own = OwnPart<Made, Given, MethodKey>,
  Keys extends keyof Own = Exclude<keyof Own, "prototype">,
  Unset = Get<RecordOf<Parent, MethodKey>, "unset">,
  Special = Keys & keyof Parent extends never ? Unset | Extract<Own[Keys], object> : "shared",
> =
  IsEqualNow<[Special, Given], [never, Parent], MethodKey> extends true
    ? IsEqualNow<Sealed, true, MethodKey> extends true
      ? Made
      : WithShieldedPart<Made, Parent, Own, MethodKey>
    : IsEqualNow<Own & Given, Made, MethodKey> extends true
      ? IsEqualNow<Own, Made, MethodKey> extends true
        ? Made
        : TagIfNeeded<Made, Parent, Given, MethodKey, Own, Unset>
      : ListUnset<Made, Get<RecordOf<Made, MethodKey>, "unset">, MethodKey>;

/**
 * The base below a mixin that may need the tag. It needs the tag for one of two reasons:
 *
 * - One of its statics is `Contested`, and has to win.
 * - A static is `Unset`. The base may have been rebuilt for that, and step 5 puts the original back
 *   if the mixin supplies the static.
 *
 * Generic code may not know yet whether either holds, and gets the tag to be safe.
 */
type TagIfNeeded<
  Made,
  Parent,
  Given,
  MethodKey,
  Own,
  Unset,
  Contested = ContestedKeys<
    Own,
    Parent,
    keyof RecordOf<Parent, MethodKey>["added"],
    SetKeys<Own, Parent, MethodKey, NeededKeys<Given>>
  >,
  // Whether it is safe to put `Own` beside `Parent`: two different literals under one key would
  // make that intersection `never`. `Made` is such an intersection, so it proves that nothing
  // clashes. The proof holds only if `Made` was made from this very parent, and if no contested
  // type is generic. A generic one defers the inner test, which `IsEqualNow` takes for `false`.
  NothingClashes = IsEqualNow<
    [Contested extends keyof Made ? Made[Contested] : never] extends [unknown] ? Given : never,
    Parent,
    MethodKey
  >,
> =
  IsEqualNow<[Contested | Unset, Given], [never, Parent], MethodKey> extends true
    ? WithShieldedPart<Made, Parent, Own, MethodKey>
    : IsEqualNow<[MadeLinks<Own, Parent, MethodKey>, Given], [true, Parent], MethodKey> extends true
      ? // The mixin made links of its own. Only `Made` has the record of those links, so it stays
        // whole, and the tag holds only the contested statics.
        Made & { "~mixin": Pick<Own, Contested & keyof Own> }
      : TaggedMixin<
          Parent,
          Own,
          // While statics are unset, the tag goes without the mixin's members. They would take
          // TypeScript 5.4 past its limit (TS2589).
          IsEqualNow<[Unset] extends [never] ? false : true, true, MethodKey> extends true
            ? false
            : NothingClashes,
          IsInOrder<Made, Given, Own, MethodKey>,
          NeededKeys<Given>
        >;

/**
 * `Made`, with the mixin's part `Shielded`. The two parts keep their order, which decides the order
 * of overloads.
 */
type WithShieldedPart<Made, Parent, Own, MethodKey> =
  IsInOrder<Made, Own, Parent, MethodKey> extends true
    ? Shielded<Own, Parent, MethodKey> & Parent
    : IsInOrder<Made, Parent, Own, MethodKey> extends true
      ? Parent & Shielded<Own, Parent, MethodKey>
      : Made;

/**
 * Whether `Made` is `First & Second`, and not `Second & First`. The compiler counts those two as
 * identical, but a union keeps both. So the union here is a lone type only if the order is the
 * same. The `& First` changes nothing, except that it takes any type alias off `Made`.
 */
type IsInOrder<Made, First, Second, WaitFor> = IsEqualNow<
  (Made & First) | (First & Second),
  First & Second,
  WaitFor
>;

/**
 * The mixin's statics that would not win in a plain intersection with the parent.
 *
 * A static that a link added, one of `FromLinks`, is always contested. A static of a class is
 * contested if the intersection differs from the mixin's type: the mixin's `size: number` is over
 * `size: 10`, and is not over `size: number | string`.
 *
 * The `Pick`s are there to compare `readonly` too. They hold on to both classes, which TypeScript
 * 5.4 then walks many times. So a static with the same type on both sides is settled before them.
 */
type ContestedKeys<Own, Parent, FromLinks, StaticKey> = StaticKey extends keyof Own & keyof Parent
  ? StaticKey extends FromLinks
    ? StaticKey
    : IsKnownEqual<Parent[StaticKey], Own[StaticKey]> extends true
      ? never
      : IsEqual<
            Pick<Pick<Own, StaticKey> & Pick<Parent, StaticKey>, StaticKey>,
            Pick<Own, StaticKey>
          > extends true
        ? never
        : StaticKey
  : never;

/**
 * The base below a mixin whose statics have to win: `{ "~mixin": Own } & ... & Parent`.
 *
 * A call takes the first of several overloads, so the mixin and its parent keep the order that they
 * have by hand. `ParentFirst` is for a mixin whose annotation puts the parent first.
 */
export type TaggedMixin<
  Parent,
  Own,
  ShowMembers,
  ParentFirst,
  Needed,
  // The tag, and the `NeededKeys` for step 5. With `ShowMembers`, the mixin's members follow, so
  // that code which infers this base sees them. Otherwise only their keys follow, which a link
  // needs to find what it overrides.
  //
  // That `Record` must not get a type alias of ours, or a declaration file could not spell a symbol
  // key in it (TS4118). Its extra key `"~keys"` makes it differ from `Own` at once. With the same
  // keys, `Subtract` would compare the two static by static, which is circular if one of them is
  // the class being declared.
  Tag = { "~mixin": Own } & { "~needed": Needed } & (ShowMembers extends true
      ? NoInfer<Own>
      : Record<keyof Own | "prototype" | "~keys", {}>),
  // Step 5 can do nothing with a tag while the mixin's keys are generic. So the tag waits behind a
  // deferred index, as in `DeferredKey`. Until then, generic code sees plain `Own`, as if the mixin
  // were applied by hand. Declaration files spell the key `marked`, so it keeps that name.
  Part = ({ marked: Tag } & { [deferred: string]: Own })[[keyof Own] extends [unknown]
    ? "marked"
    : string],
> = ParentFirst extends true ? Parent & Part & { "~parentFirst": true } : Part & Parent;

/**
 * Takes the tag off again: `TaggedMixin<Parent, Own, ...>` gives `Parent`. A tag from an old
 * declaration file has neither `"~needed"` nor `"~keys"`.
 */
export type ParentOfMixin<Base, Own, Needed> = Subtract<
  Base,
  NoInfer<Own> &
    NoInfer<{ "~mixin": Own }> &
    Record<keyof Own | "prototype" | ("~needed" extends KnownKeys<Base> ? "~keys" : never), {}> & {
      "~needed": Needed;
    } & { "~parentFirst": true }
>;

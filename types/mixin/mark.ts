// Step 4 of a mixin link: make its class the base of a new state. In the intersection `Own & Parent`, a static
// that both have gets both types. Where the mixin's has to win, its part is marked for the next step.
import type { IsKnownEqual } from "../base/narrows.ts";
import type { RecordOf } from "../chain/record.ts";
import type { ListUnset } from "../contract/unset.ts";
import type { KnownKeys } from "../statics/keys.ts";
import type { IsEqual, IsEqualNow } from "../tricks/equality.ts";
import type { Get } from "../tricks/get.ts";
import type { Subtract } from "../tricks/subtract.ts";
import type { OwnPart } from "./own-part.ts";
import type { MadeLinks, NeededKeys, SetKeys } from "./set-keys.ts";
import type { Unread } from "./unread.ts";

/**
 * The base of the chain below the mixin. It is `Made`, just as the language typed it, for the simplest
 * mixin: one that adds only primitive statics, to a `Sealed` chain with none unset. It is `Made` too for a
 * class that is not `Own & Given`, such as an inline class or a union, but for the list of what
 * is still unset in it.
 *
 * Below the link `{ size: 10 }`, a mixin with a `size` gives a `MarkedMixin`. One with only a new method gives
 * `Unread<Own> & Parent`.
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
      : WithUnreadPart<Made, Parent, Own, MethodKey>
    : IsEqualNow<Own & Given, Made, MethodKey> extends true
      ? IsEqualNow<Own, Made, MethodKey> extends true
        ? Made
        : MarkIfNeeded<Made, Parent, Given, MethodKey, Own, Unset>
      : ListUnset<Made, Get<RecordOf<Made, MethodKey>, "unset">, MethodKey>;

/**
 * The mixin's part is marked to let a static win, or to put the original base back after
 * `inherit: false`. Generic code may not know yet, and marks it too.
 */
type MarkIfNeeded<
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
  // `Made` proves that no two literals clash, if it was made from this very parent and no contested type
  // is generic. That would defer this test.
  NothingClashes = IsEqualNow<
    [Contested extends keyof Made ? Made[Contested] : never] extends [unknown] ? Given : never,
    Parent,
    MethodKey
  >,
> =
  IsEqualNow<[Contested | Unset, Given], [never, Parent], MethodKey> extends true
    ? WithUnreadPart<Made, Parent, Own, MethodKey>
    : IsEqualNow<[MadeLinks<Own, Parent, MethodKey>, Given], [true, Parent], MethodKey> extends true
      ? // Only `Made` has the record of those links, so it stays whole and the mark holds only statics.
        Made & { "~mixin": Pick<Own, Contested & keyof Own> }
      : MarkedMixin<
          Parent,
          Own,
          // While statics are unset, the mixin's members would take TypeScript 5.4 past its limit.
          IsEqualNow<[Unset] extends [never] ? false : true, true, MethodKey> extends true
            ? false
            : NothingClashes,
          IsInOrder<Made, Given, Own, MethodKey>,
          NeededKeys<Given>
        >;

/** `Made` again, in its own order, with the mixin's part `Unread`. */
type WithUnreadPart<Made, Parent, Own, MethodKey> =
  IsInOrder<Made, Own, Parent, MethodKey> extends true
    ? Unread<Own, Parent, MethodKey> & Parent
    : IsInOrder<Made, Parent, Own, MethodKey> extends true
      ? Parent & Unread<Own, Parent, MethodKey>
      : Made;

/**
 * Whether `Made` is `First & Second`, and not `Second & First`. Those are identical to the compiler, except
 * that a union keeps both. The `& First` changes nothing, but takes a type alias off `Made`.
 */
type IsInOrder<Made, First, Second, Until> = IsEqualNow<
  (Made & First) | (First & Second),
  First & Second,
  Until
>;

/**
 * The mixin's statics that would not win by themselves. A link's static would override them, and a
 * class's would join them: over `size: 10` a `size: number` is contested, and over `number | string` not.
 *
 * The `Pick`s compare `readonly` too. They hold on to both classes, which TypeScript 5.4 then walks many
 * times, so a static of the same type is settled without them.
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
 * The base below a mixin that has to be marked: `{ "~mixin": Own } & ... & Parent`. A call takes the first
 * overload, so the parts keep the order that they have by hand: an annotation may put the parent first.
 */
export type MarkedMixin<
  Parent,
  Own,
  ShowMembers,
  ParentFirst,
  Needed,
  // Beside the mark stand the mixin's members, for whoever infers the base, or else only their keys. That
  // `Record` has no alias of ours, or a `.d.ts` could not spell a symbol in it. It has one key more than
  // `Own`, or `Subtract` would compare the two static by static, and one may be the class being declared.
  Mark = { "~mixin": Own } & { "~needed": Needed } & (ShowMembers extends true
      ? NoInfer<Own>
      : Record<keyof Own | "prototype" | "~keys", {}>),
  // While even the keys are generic, nothing could be worked out from the mark. So it waits behind a
  // deferred index, as in `DeferredKey`, and until then generic code sees the mixin as if applied by hand.
  Part = ({ marked: Mark } & { [deferred: string]: Own })[[keyof Own] extends [unknown]
    ? "marked"
    : string],
> = ParentFirst extends true ? Parent & Part & { "~parentFirst": true } : Part & Parent;

/** `MarkedMixin<Parent, Own, ...>` gives `Parent` back. An old declaration file has no `"~needed"`. */
export type ParentOfMixin<Base, Own, Needed> = Subtract<
  Base,
  NoInfer<Own> &
    NoInfer<{ "~mixin": Own }> &
    Record<keyof Own | "prototype" | ("~needed" extends KnownKeys<Base> ? "~keys" : never), {}> & {
      "~needed": Needed;
    } & { "~parentFirst": true }
>;

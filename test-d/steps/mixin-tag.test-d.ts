// Step 4: the base of the chain below a mixin. The forms differ in what they cost the next mixin, so most of these
// assert the very type: `IsSame` tells `A & B` from `B & A`.
import { Chainable, contract } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { TaggedMixin, MixinBase, ParentOfMixin } from "../../types/mixin/tag.ts";
import type { IsSealed, Shielded } from "../../types/mixin/shield.ts";
import type { IsSame } from "../../types/tricks/equality.ts";
import { type Class, Entity, Paged, type PagedClass, type PagedPart, Parent } from "./fixtures.ts";

type Base<Made, Sealed = false, From = Parent, Key = "next"> = MixinBase<
  Made,
  From,
  From,
  Key,
  Sealed
>;
type TagKeys<Tagged> = keyof Tagged & `~${string}`;
type Listing = { list(): string[] };
type Part<Own, Key = "next"> = Shielded<Own, Parent, Key>;

// Primitive statics on a sealed chain leave the class as the language typed it. Otherwise its part is `Shielded`.
expectTypeOf<IsSame<Base<PagedClass, true>, PagedClass>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<Base<PagedClass>, Part<PagedPart> & Parent>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<Base<Listing & Parent, true>, Part<Listing> & Parent>>().toEqualTypeOf<true>();

// Only a part with an object among its statics gets a depth.
expectTypeOf<keyof Part<PagedPart>>().toEqualTypeOf<"prototype" | "size">();
expectTypeOf<keyof Part<Listing>>().toEqualTypeOf<"next" | "list">();

// A chain is sealed if its base is a chain's bare intersection with no tag, and it has no statics of its own.
expectTypeOf<IsSealed<PagedClass, {}, "next">>().toEqualTypeOf<true>();
expectTypeOf<IsSealed<PagedClass, { size: 1 }, "next">>().toEqualTypeOf<false>();
expectTypeOf<IsSealed<Parent, {}, "next">>().toEqualTypeOf<false>();

// The order of an annotation is kept, and a class in neither order is left alone.
type Around = Listing & Parent & { size: number };
expectTypeOf<IsSame<Base<Parent & Listing>, Parent & Part<Listing>>>().toEqualTypeOf<true>();
expectTypeOf<IsSame<Base<Around>, Around>>().toEqualTypeOf<true>();

// So is a class from which nothing could be taken, as the callback did not ask for its parent.
type Limited = { limit: 5 } & Parent;
expectTypeOf<
  IsSame<MixinBase<Limited, Parent, unknown, "next", false>, Limited>
>().toEqualTypeOf<true>();

// A link's static is always contested, and a class's is not if it keeps its type.
expectTypeOf<TagKeys<Base<{ new (): object; limit: number } & Parent>>>().toEqualTypeOf<
  "~mixin" | "~needed"
>();
expectTypeOf<TagKeys<Base<{ readonly table: string } & Parent>>>().toBeNever();

// While a static is unset, only the mixin's keys stand beside the tag.
const Unset = Chainable(Entity).next(contract<{ table: string }>({ inherit: false }));
type BelowUnset = Base<ReturnType<typeof Paged<typeof Unset>>, false, typeof Unset>;
expectTypeOf<TagKeys<BelowUnset>>().toEqualTypeOf<"~mixin" | "~needed" | "~keys">();

// So they do while a contested type is generic, as it may yet clash with the parent's.
const limited = <Limit>(limit: Limit) =>
  Parent.next({ limit: 10 } as const).next(
    <From extends Class>(base: From) =>
      class extends base {
        static limit = limit;
      },
  );
expectTypeOf(limited<20>(20).limit).toEqualTypeOf<20>();

// The tag comes off whole, in today's form and in that of an old declaration file.
type Tagged = TaggedMixin<Parent, Listing, false, false, unknown>;
type OldTagged = { "~mixin": Listing } & Record<"list" | "prototype", {}> & Parent;
expectTypeOf<TagKeys<Tagged>>().toEqualTypeOf<"~mixin" | "~needed" | "~keys">();
expectTypeOf<keyof ParentOfMixin<Tagged, Listing, unknown>>().toEqualTypeOf<keyof Parent>();
expectTypeOf<keyof ParentOfMixin<OldTagged, Listing, unknown>>().toEqualTypeOf<keyof Parent>();

// Without `strictNullChecks`, the compiler infers a generic mixin's class from its constraint, not from the parent.
import { Chainable } from "constructor-chain";
import type { OwnPart } from "../../types/mixin/own-part.ts";
import type { NeededKeys } from "../../types/mixin/set-keys.ts";
import type { IsEqual } from "../../types/tricks/equality.ts";
import { type Class, type Entity, Paged, Parent } from "../steps/fixtures.ts";

// expect-type needs `strictNullChecks`.
declare function holds<_Claim extends true>(): void;

const Sized = Parent.next({ size: 10 } as const).next(Paged);
holds<IsEqual<typeof Sized.size, number>>();
holds<IsEqual<typeof Sized.limit, number>>();

// A constraint that is an intersection comes off too, and says which statics may be copies.
type Needs = Class & { table: string };
holds<IsEqual<OwnPart<{ size: number } & Needs, Needs, "next">, { size: number }>>();
holds<IsEqual<NeededKeys<Needs>, "table">>();

// A constraint may have a brand that the parent's instances lack.
const Stamped = <Base extends Chainable<typeof Entity, { limit: number }>>(base: Base) =>
  class extends base {
    at = 0;
  };
declare const Plain: Chainable<typeof Entity, { limit: number }, { plainInstances: true }>;
const stamped = new (Plain.next(Stamped))();
holds<IsEqual<typeof stamped.at, number>>();
const Ranked = <Base extends Chainable<typeof Entity, { limit: number }>>(base: Base) =>
  base.next({ rank: 1 });
const ranked = Plain.next(Ranked).rank;
holds<IsEqual<typeof ranked, number>>();

import { Chainable } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { Assignable } from "./assertions.ts";

export class Point {
  static label = "point";
  static describe(): string {
    return "";
  }
  constructor(readonly x: number) {}
}
export const Origin = Chainable(Point).next({ start: 3, unit: "cm" } as const);

// `this` has the base's, the parent's and the link's own members, `new` and the chain method.
export const Line = Origin.next({
  unit: "m" as const,
  read() {
    return [this.label, this.start, this.unit] as const;
  },
  make() {
    return new this(this.read()[1]);
  },
  derive() {
    return this.next({ derived: true } as const);
  },
  // A getter beside a method is what a plain `ThisType` would make `any`.
  get first() {
    return this.start;
  },
});
expectTypeOf(Line.read()).toEqualTypeOf<readonly [string, 3, "m"]>();
expectTypeOf(Line.make().x).toEqualTypeOf<number>();
expectTypeOf<
  Assignable<ReturnType<typeof Line.make>, InstanceType<typeof Line>>
>().toEqualTypeOf<true>();
expectTypeOf(Line.derive().derived).toEqualTypeOf<true>();
expectTypeOf(Line.derive().unit).toEqualTypeOf<"m">();
expectTypeOf(Line.first).toEqualTypeOf<3>();

// A member that overrides the base's needs no annotation either.
export const Relabelled = Origin.next({
  get label() {
    return this.unit;
  },
  describe() {
    return this.start;
  },
});
expectTypeOf(Relabelled.label).toEqualTypeOf<"cm">();
expectTypeOf(Relabelled.describe()).toEqualTypeOf<3>();

export const Converted = Origin.next({
  get unit() {
    return this.start;
  },
});
expectTypeOf(Converted.unit).toEqualTypeOf<3>();

Origin.next({
  wrong() {
    // @ts-expect-error no such static
    this.absent;
    // @ts-expect-error the constructor's parameters are checked
    new this("3");
  },
});

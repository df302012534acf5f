import { Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";
import type { InstanceAssignable } from "./assertions.ts";

export type Class<Instance = object> = new (...args: any[]) => Instance;
export const Stamped = <Base extends Class>(base: Base) =>
  class extends base {
    static clock = "utc";
    createdAt = 0;
  };
export const Labelled = <Base extends Class<{ createdAt: number }> & { table: string }>(
  base: Base,
) =>
  class extends base {
    label() {
      return `${base.table}@${this.createdAt}`;
    }
  };
export class Row<Id = number> {
  protected static salt = 1;
  constructor(readonly id: Id) {}
}
export const Model = Chainable(Row).next(contract<{ table: string }>());

// Mixins read left to right among the links, and the base is not rebuilt.
export const Rows = Model.next({ table: "rows" } as const);
export const Posts = Rows.next(Stamped)
  .next(Labelled)
  .next({ table: "posts" } as const);
const post = new Posts("slug" as string);
expectTypeOf([post.id, post.createdAt, post.label()] as const).toEqualTypeOf<
  readonly [string, number, string]
>();
expectTypeOf([Posts.table, Posts.clock] as const).toEqualTypeOf<readonly ["posts", string]>();
expectTypeOf(staticsOf(Posts)).toEqualTypeOf<{ readonly table: "posts" }>();
expectTypeOf<InstanceAssignable<typeof Posts, typeof Rows>>().toEqualTypeOf<true>();
expectTypeOf<InstanceAssignable<typeof Rows, typeof Posts>>().toEqualTypeOf<false>();
export class Draft extends Posts<bigint> {
  static peek() {
    return this.salt;
  }
}
expectTypeOf(new Draft(1n).id).toEqualTypeOf<bigint>();

// An inline class brings its constructor, and may override a link's static.
const Titled = Model.next({ table: "none" }).next(
  (parent) =>
    class extends parent<number> {
      static override readonly table = "titles";
      constructor(readonly title: string) {
        super(0);
      }
    },
);
expectTypeOf<ConstructorParameters<typeof Titled>>().toEqualTypeOf<[title: string]>();
expectTypeOf(staticsOf(Titled.next({ soft: true }))).toEqualTypeOf<{
  table: "titles";
  soft: boolean;
}>();

// The contract carries on: a mixin may come before it is met, may meet it, and may not break it.
// @ts-expect-error `table` is missing
new (Model.next(Stamped))(1);
// @ts-expect-error missing after an inline class too
new (Model.next((parent) => class extends parent {}))(1);
expectTypeOf(new (Model.next(Stamped).next({ table: "t" }))(1).createdAt).toEqualTypeOf<number>();
const withTable =
  <Table>(table: Table) =>
  <Base extends Class>(base: Base) =>
    class extends base {
      static table = table;
    };
expectTypeOf(new (Model.next(withTable("t")))(1).constructor.table).toEqualTypeOf<string>();
// @ts-expect-error the mixin breaks the contract
Model.next(withTable(1));
// @ts-expect-error a later link breaks it
Posts.next({ table: 1 });

// So may one that adds no static, or one that the chain has had already.
declare function Flagged<Base extends Class>(base: Base): Base & Class<{ flag: boolean }>;
expectTypeOf(new (Model.next(Flagged).next({ table: "t" }))(1n).id).toEqualTypeOf<bigint>();
const Again = Model.next(Stamped).next(Stamped).next({ table: "t" });
expectTypeOf(new Again(1n).id).toEqualTypeOf<bigint>();

// Plain instances stay plain, under any key.
const Plain = Chainable(Row, { key: "with", plainInstances: true }).with(Stamped).with({ a: 1 });
expectTypeOf<keyof InstanceType<typeof Plain>>().toEqualTypeOf<"id" | "createdAt">();

// In generic code.
export function stamped<Base extends Class>(base: Base) {
  const Made = Chainable(base).next({ a: 1 }).next(Stamped).next({ a: "one" });
  new Made().createdAt satisfies number;
  return Made;
}
const Day = stamped(Date);
expectTypeOf([Day.a, Day.clock, new Day(0).getTime(), new Day(0).createdAt] as const).toEqualTypeOf<
  readonly [string, string, number, number]
>();

// @ts-expect-error its instances have no `createdAt`
Rows.next(Labelled);
// @ts-expect-error it has no `table`
Model.next(Stamped).next(Labelled);
// @ts-expect-error not a subclass
Rows.next(() => Date);
// @ts-expect-error an ancestor is no subclass either
Rows.next(() => Model);
const Counted = <Base extends Class>(base: Base) =>
  class extends base {
    count = 0;
  };
// @ts-expect-error one class or the other, and the type could only be the first
Rows.next(Date.now() > 0 ? Stamped : Counted);

// A callback that returns `any` is no mixin.
expectTypeOf(Rows.next(() => JSON.parse("{}")).table).toEqualTypeOf<"rows">();

// Nor is one that only throws.
export const Refused = () =>
  Rows.next((): never => {
    throw new Error("not yet");
  });

// An inline class in generic code.
export const counted = <Base extends Class>(base: Base) =>
  Chainable(base)
    .next(
      (parent) =>
        class extends parent {
          count = 0;
        },
    )
    .next({ a: 1 });
expectTypeOf(new (counted(Date))().count).toEqualTypeOf<number>();

// A getter may override a mixin's static.
expectTypeOf(
  Chainable(Date)
    .next(Stamped)
    .next({
      a: 1,
      get clock() {
        return this.a;
      },
    }).clock,
).toEqualTypeOf<number>();

// The declaration of this spells out a rebuilt class expression, which has no `prototype` there.
export const Spelt = Chainable(
  class {
    static size = 0;
  },
)
  .next({ size: 1 } as const)
  .next(Stamped);
expectTypeOf(Spelt.size).toEqualTypeOf<1>();

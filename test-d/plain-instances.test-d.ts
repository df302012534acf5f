import { branches, Chainable, contract, staticsOf } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Entity {
  id = 0;
}
export const Root = Chainable(Entity, { plainInstances: true }).next(contract<{ table: string }>());
export const Posts = Root.next({ table: "posts" } as const);
export class Post extends Posts {
  title = "";
}

// An instance's type is the base's, or the declared class's.
expectTypeOf(new Posts()).toEqualTypeOf<Entity>();
expectTypeOf(Posts.prototype).toEqualTypeOf<Entity>();
expectTypeOf<keyof Post>().toEqualTypeOf<"id" | "title">();
export const patch: Partial<Post> = { title: "a" };

// It holds below a class, and through branches, builder methods, generic helpers and a rewrap.
export const Model = Root.next({
  paged() {
    return this.next({ table: "paged" });
  },
  named<Self extends typeof Root>(this: Self, table: string) {
    return this.next({ table });
  },
});
export const sized = <Chain extends Chainable<new () => object>>(chain: Chain) =>
  chain.next({ size: 1 });
expectTypeOf(new (Post.next({ table: "drafts" }))()).toEqualTypeOf<Post>();
expectTypeOf(new (branches(Post, ["red"])[0])()).toEqualTypeOf<Post>();
expectTypeOf(new (Model.paged())()).toEqualTypeOf<Entity>();
expectTypeOf(new (Model.named("a").next({ more: 1 }))()).toEqualTypeOf<Entity>();
expectTypeOf(new (sized(Post))()).toEqualTypeOf<Post>();
expectTypeOf(new (Chainable(Post, "with"))()).toEqualTypeOf<Post>();

// The static side loses nothing.
expectTypeOf(staticsOf(Post.next({ a: 1 }))).toEqualTypeOf<{
  readonly table: "posts";
  a: number;
}>();
// @ts-expect-error `table` is missing
new Root();
// @ts-expect-error the contract still binds
Post.next({ table: 1 });
// @ts-expect-error not a chain
staticsOf(Entity);

// The type can be written by hand.
export const Written: Chainable<typeof Entity, { table: string }, { plainInstances: true }> = Posts;
expectTypeOf(new (Written.next({ a: 1 }))()).toEqualTypeOf<Entity>();

// The options carry the key too, and `false` is the default.
export const extend = Symbol("extend");
export const Keyed = Chainable(Entity, { key: extend, plainInstances: true })[extend]({ a: 1 });
expectTypeOf<keyof typeof Keyed>().toEqualTypeOf<"prototype" | "a" | typeof extend>();
expectTypeOf(new (Chainable(Keyed).next({ b: 1 }))()).toEqualTypeOf<Entity>();
const Branded = Chainable(Entity, { key: "with", plainInstances: false }).with({ a: 1 });
expectTypeOf<keyof InstanceType<typeof Branded>>().toEqualTypeOf<"id" | typeof Symbol.species>();
expectTypeOf(Chainable(Entity, {}).next({ a: 1 }).a).toEqualTypeOf<number>();
const options = { plainInstances: true };
expectTypeOf(new (Chainable(Entity, options))()).toEqualTypeOf<Entity>();

// In generic code.
export const plain = <Base extends new () => object, Key extends string>(base: Base, key: Key) =>
  Chainable(base, { key, plainInstances: true });
expectTypeOf(new (plain(Entity, "with").with({ a: 1 }))()).toEqualTypeOf<Entity>();

// @ts-expect-error no such option
Chainable(Entity, { plain: true });
// @ts-expect-error no such option, beside one that exists
Chainable(Entity, { key: "with", plain: true });
// @ts-expect-error not a boolean
Chainable(Entity, { plainInstances: "yes" });
// @ts-expect-error not a key
Chainable(Entity, { key: 1 });
// @ts-expect-error the base has that static
Chainable(Date, { key: "now" });

// The option adds no brand, and takes none off a base that has one.
const Rewrapped = Chainable(Branded, { plainInstances: true }).next({ b: 1 });
expectTypeOf(new Rewrapped()).toEqualTypeOf<InstanceType<typeof Branded>>();

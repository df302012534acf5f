import { Chainable, staticsOf } from "constructor-chain";
import { describe, expect, it } from "vitest";

class Text {
  static minLength = 0;
  static maxLength = 100;
}
const Root = Chainable(Text);

describe("staticsOf", () => {
  const tag = Symbol("tag");

  it("lists what links added, in chain order, with the latest values", () => {
    const Chain = Root.next({ b: 1, [tag]: 1, name: "N" })
      .next(() => ({ a: 2 }))
      .next({ b: 3, minLength: 4 });
    const statics = staticsOf(Chain);
    expect(Reflect.ownKeys(statics)).toEqual(["b", "name", "a", "minLength", tag]);
    expect(statics).toEqual({ b: 3, name: "N", a: 2, minLength: 4, [tag]: 1 });
    expect(Reflect.ownKeys(staticsOf(Root))).toEqual([]);
  });

  it("follows an assignment to a link's static, and to no other", () => {
    const Parent = Root.next({ made: 0, name: "Parent" });
    const Child = Parent.next({});
    Object.assign(Child, { made: 5, name: "Child", minLength: 1, stray: 1 });
    expect(staticsOf(Child)).toEqual({ made: 5, name: "Child" });
    expect(staticsOf(Parent)).toEqual({ made: 0, name: "Parent" });
  });

  it("takes a class body's override, and none of its own statics", () => {
    class Mid extends Root.next({ table: "none", find: () => 1 }) {
      static table = "mid";
      static own = 1;
      static find() {
        return 2;
      }
    }
    expect(staticsOf(Mid.next({ a: 1 }))).toEqual({ table: "mid", find: Mid.find, a: 1 });
  });

  it("leaves out every chain method, across a rewrap", () => {
    const Chain = Chainable(Root.next({ a: 1 }), "andThen").andThen({ b: 2 });
    expect(Reflect.ownKeys(staticsOf(Chain))).toEqual(["a", "b"]);
  });

  it("recombines branches, with accessors live on whichever class holds them", () => {
    const Long = Root.next({ minLength: 8 });
    const Short = Root.next({
      maxLength: 20,
      get span() {
        return this.maxLength - this.minLength;
      },
      set span(value) {
        this.maxLength = this.minLength + value;
      },
    });
    const Both = Long.next(staticsOf(Short));
    expect([Both.minLength, Both.span, staticsOf(Short).span]).toEqual([8, 12, 20]);
    Both.span = 1;
    expect([Both.maxLength, Short.maxLength]).toEqual([9, 20]);
  });

  it("leaves out a static that was deleted", () => {
    const Chain = Root.next({ a: 1, b: 2 });
    delete Chain.a;
    expect(Object.keys(staticsOf(Chain))).toEqual(["b"]);
  });

  it("has setters that write to the chain, and not to the copy", () => {
    const Chain = Root.next({
      set size(size) {
        this.maxLength = size;
      },
    });
    const statics = staticsOf(Chain);
    statics.size = 5;
    expect([Chain.maxLength, Object.keys(statics)]).toEqual([5, ["size"]]);
  });

  it("keeps a name that the next link only passes on", () => {
    const Chain = Root.next({ name: "Named", length: 4 }).next({});
    expect(Object.getOwnPropertyDescriptors(staticsOf(Chain))).toMatchObject({
      name: { value: "Named" },
      length: { value: 4 },
    });
  });

  it("is a fresh object, in which __proto__ stays data", () => {
    const Chain = Root.next(JSON.parse('{ "__proto__": 1, "a": 1 }'));
    const statics = staticsOf(Chain);
    statics.a = 2;
    expect(Object.entries(staticsOf(Chain))).toEqual([
      ["__proto__", 1],
      ["a", 1],
    ]);
  });
});

import { branches, Chainable, contract, staticsOf } from "constructor-chain";
import { describe, expect, it, vi } from "vitest";

class Text {
  static minLength = 0;
  static maxLength = 100;
}
const Root = Chainable(Text);

describe("a callback link", () => {
  it("is called once, with the parent", () => {
    const callback = vi.fn(() => ({ a: 1 }));
    const Parent = Root.next({});
    expect(Parent.next(callback).a).toBe(1);
    expect(callback.mock.calls).toEqual([[Parent]]);
  });

  it("adds to a list and calls the method that it overrides, leaving the parent alone", () => {
    const Command = Root.next({
      hooks: ["init"],
      describe() {
        return this.hooks.join();
      },
    });
    const Deploy = Command.next((parent) => ({
      hooks: [...parent.hooks, "auth"],
      describe() {
        return `<${parent.describe.call(this)}>`;
      },
    }));
    expect([Command.describe(), Deploy.describe()]).toEqual(["init", "<init,auth>"]);
  });

  it("may be frozen", () => {
    const sized = Object.freeze(function (parent) {
      return { size: parent.maxLength, kind: "class" };
    });
    expect(Root.next(sized).size).toBe(100);
  });

  it("may be an ordinary function, whose error passes through", () => {
    const failure = new RangeError("mine");
    function fail() {
      throw failure;
    }
    expect(() => Root.next(fail)).toThrow(expect.toSatisfy((error) => error === failure));
  });
});

describe("a mixin link", () => {
  const Stamped = (base) =>
    class extends base {
      static clock = "utc";
      static table = "stamped";
      createdAt = 0;
    };
  const Rows = Root.next({ table: "rows" });

  it("is the class that the callback returns, and the chain goes on from it", () => {
    const Made = Stamped(Rows);
    expect(Rows.next(() => Made)).toBe(Made);
    const Posts = Rows.next(Stamped).next({ soft: true });
    expect([Posts.clock, Posts.soft, new Posts().createdAt]).toEqual(["utc", true, 0]);
    expect(new Posts()).toBeInstanceOf(Rows);
  });

  it("is a class in mid-chain to staticsOf", () => {
    expect(staticsOf(Rows.next(Stamped))).toEqual({ table: "stamped" });
  });

  it("may go down several classes, or none", () => {
    expect(new (Rows.next((parent) => Stamped(parent.next({}))))()).toBeInstanceOf(Rows);
    expect(Rows.next((parent) => parent)).toBe(Rows);
  });

  it("takes its parent's name, unless it has one", () => {
    const Post = Rows.next({ name: "Post" });
    const Audited = (base) => class Audited extends base {};
    const name = (mixin) => Post.next(mixin).next({}).name;
    expect(name(Stamped)).toBe("Post");
    expect(name((parent) => Stamped(Stamped(parent)))).toBe("Post");
    expect(name((parent) => Stamped(Audited(parent)))).toBe("Audited");
    expect(Rows.next(Stamped).name).toBe("Text");
    expect(staticsOf(Post.next(Stamped)).name).toBe("Post");
  });

  it("keeps an empty name that it sets, or that is frozen", () => {
    expect(
      Rows.next(
        (parent) =>
          class extends parent {
            static name = "";
          },
      ).name,
    ).toBe("");
    expect(Rows.next((parent) => Object.freeze(Stamped(parent))).name).toBe("");
  });

  it("may return a class that has no `name` of its own any more", () => {
    expect(Rows.next((parent) => parent.next(Stamped)).name).toBe("Text");
  });

  it("leaves a nameless parent as it is", () => {
    const Nameless = Stamped(Rows);
    expect([Nameless.next(Stamped).name, Nameless.name]).toEqual(["", ""]);
  });

  it("takes a `length` that a link set, and otherwise has its constructor's", () => {
    const Pin = Rows.next({ length: 4 }).next({});
    const Paired = (base) =>
      class extends base {
        constructor(a, b) {
          super([a, b]);
        }
      };
    expect([Pin.next(Stamped).length, Pin.next(Paired).length]).toEqual([4, 2]);
    expect(Chainable(Date).next(Stamped).length).toBe(0);
  });

  it("may wrap the chain method", () => {
    const seen = [];
    const Logged = (base) =>
      class extends base {
        static next(link) {
          seen.push(link);
          return super.next(link);
        }
      };
    expect([Rows.next(Logged).next({ a: 1 }).a, seen]).toEqual([1, [{ a: 1 }]]);
  });

  it("is not checked at run time for another static under the chain key", () => {
    const Hiding = (base) =>
      class extends base {
        static next = 1;
      };
    expect(Rows.next(Hiding).next).toBe(1);
  });

  it("may not return a sibling", () => {
    expect(() => Rows.next(() => Root.next({ table: "rows" }))).toThrow("subclass of its parent");
  });
});

describe("branches", () => {
  it("makes one child per key, whose value is the key", () => {
    const tag = Symbol("tag");
    const children = branches(Chainable(Text, "andThen"), ["red", tag, 7]);
    expect(children.map(staticsOf)).toEqual([{ red: "red" }, { [tag]: tag }, { 7: 7 }]);
    expect(new children[0]()).not.toBeInstanceOf(children[1]);
    expect(children[0].andThen({}).red).toBe("red");
  });

  it("passes valueFor the key alone", () => {
    const [Wide] = branches(Root, ["wide"], (...args) => args);
    expect([Wide.wide, Object.getPrototypeOf(Wide)]).toEqual([["wide"], Root]);
  });
});

describe("contract", () => {
  it("is an empty link at run time", () => {
    const Model = Root.next(contract<{ table: string }>());
    expect([Object.getPrototypeOf(Model), staticsOf(Model)]).toEqual([Root, {}]);
    expect(new (Model.next({ table: "users" }))().constructor.table).toBe("users");
  });

  it.each([
    { inherit: false },
    { inherit: true },
    { inherit: undefined },
    { abstract: true },
    { abstract: false, inherit: false },
    {},
  ])("touches no value with %j", (options) => {
    const Strict = Root.next({ a: 1 }).next(contract<{ a: number; minLength: number }>(options));
    expect([Strict.minLength, staticsOf(Strict)]).toEqual([0, { a: 1 }]);
  });
});

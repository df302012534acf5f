import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { Chainable, staticsOf } from "constructor-chain";
import { describe, expect, it } from "vitest";

describe("a link", () => {
  it("is a real subclass, and changes neither its parent, the base nor its statics", () => {
    class Base {
      static size = 0;
    }
    const Root = Chainable(Base);
    const statics = { size: 8, list: [1] };
    const snapshot = () => [Base, Root, statics].map(Object.getOwnPropertyDescriptors);
    const before = snapshot();

    const Child = Root.next(statics);
    Child.size = 9;

    expect(snapshot()).toEqual(before);
    expect(Reflect.ownKeys(Base)).toEqual(["length", "name", "prototype", "size"]);
    expect(Object.getPrototypeOf(Child)).toBe(Root);
    expect(Object.getPrototypeOf(Child.prototype)).toBe(Root.prototype);
    expect(new Child()).toBeInstanceOf(Base);
    expect(new Root()).not.toBeInstanceOf(Child);
    expect(Child.list).toBe(statics.list);
  });

  it("carries symbol and number keys, and undefined", () => {
    const tag = Symbol("tag");
    const Child = Chainable(class {})
      .next({ absent: 1 })
      .next({ [tag]: "t", 7: "seven", absent: undefined });
    expect([Child[tag], Child[7], Child.absent]).toEqual(["t", "seven", undefined]);
  });

  it("keeps accessors live, with `this` the class that they are used on", () => {
    const Parent = Chainable(class {}).next({
      step: 2,
      get doubled() {
        return this.step * 2;
      },
      set doubled(value) {
        this.step = value / 2;
      },
    });
    const Child = Parent.next({ step: 100 });
    expect([Parent.doubled, Child.doubled]).toEqual([4, 200]);
    Child.doubled = 8;
    expect([Parent.step, Child.step]).toEqual([2, 4]);
  });

  it("overrides an inherited getter", () => {
    class Base {
      static get region() {
        return "eu";
      }
    }
    expect([Chainable(Base).next({ region: "us" }).region, Base.region]).toEqual(["us", "eu"]);
  });

  it("constructs and chains on the class that a method is called on", () => {
    const Child = Chainable(class {})
      .next({
        make() {
          return new this();
        },
        derive() {
          return this.next({ derived: true });
        },
      })
      .next({});
    expect(Child.make()).toBeInstanceOf(Child);
    expect(Object.getPrototypeOf(Child.derive())).toBe(Child);
  });

  it("takes frozen, null-prototype and foreign objects", () => {
    const Root = Chainable(class {});
    const Thawed = Root.next(Object.freeze({ a: 1 }) as { a: number });
    Thawed.a = 2;
    expect(Thawed.a).toBe(2);
    expect(Root.next(Object.assign(Object.create(null), { a: 1 })).a).toBe(1);
    expect(Root.next(runInNewContext("({ a: 1 })")).a).toBe(1);
  });

  it("has statics that can be redefined and deleted, as a class's can", () => {
    const Child = Chainable(class {}).next(Object.freeze({ a: 1, b: 2 }));
    Object.defineProperty(Child, "a", { get: () => 3 });
    delete Child.b;
    expect([Child.a, "b" in Child]).toEqual([3, false]);
  });

  it("passes over a key that a proxy lists and does not have", () => {
    const statics = new Proxy({ a: 1 }, { ownKeys: () => ["a", "absent"] });
    expect(Object.keys(Chainable(class {}).next(statics))).toEqual(["a"]);
  });

  it("takes the values that a spread takes from a proxy, and leaves its getters live", () => {
    const boxes = {
      size: { boxed: 5 },
      get double() {
        return this.size * 2;
      },
    };
    const reads = [];
    const store = new Proxy(boxes, { get: (target, key) => (reads.push(key), target[key].boxed) });
    const Link = Chainable(class {}).next(store);
    expect([Link.size, Link.next({ size: 6 }).double, reads]).toEqual([5, 12, ["size"]]);
  });

  it("knows the accessors of a link that an older copy made, which lists no getters", () => {
    const older = (Link) => (delete Link[Symbol.for("constructor-chain")].getters, Link);
    const Named = Chainable(class {}).next({ name: "Named" });
    const nameOf = (Link) => Object.getOwnPropertyDescriptor(staticsOf(older(Link)), "name");

    expect(nameOf(Named.next({})).value).toBe("Named");
    expect(
      nameOf(
        Named.next({
          get name() {
            return "Live";
          },
        }),
      ).get(),
    ).toBe("Live");
    expect(nameOf(Object.defineProperty(Named.next({}), "name", { get: () => "New" })).get()).toBe(
      "New",
    );
  });

  it("takes no other getter of such a link for one that passes a static on", () => {
    const Link = Chainable(class {})
      .next({ size: 1 })
      .next({});
    delete Link[Symbol.for("constructor-chain")].getters;
    const hidden = Object.getOwnPropertyDescriptor(
      class {
        static get size() {
          return 2;
        }
      },
      "size",
    );
    expect(staticsOf(Object.defineProperty(Link, "size", hidden)).size).toBe(2);
  });

  it("passes over a link whose `length` was deleted", () => {
    const Link = Chainable(class {})
      .next({ length: 3 })
      .next({});
    delete Link.length;
    expect(Link.next((parent) => class extends parent {}).length).toBe(3);
  });

  it("stores its keys where another copy of the library looks for them", () => {
    const Child = Chainable(class {}, "with").with({ a: 1 });
    expect(Child[Symbol.for("constructor-chain")]).toMatchObject({
      keys: ["with"],
      added: ["a"],
      parent: { keys: ["with"], added: [] },
    });
  });

  it("takes a module namespace, without its tag", async () => {
    const url = "data:text/javascript,export const a = 1";
    const Child = Chainable(class {}).next(await import(/* @vite-ignore */ url));
    expect([Child.a, Symbol.toStringTag in Child]).toEqual([1, false]);
  });

  it("keeps an own __proto__ key as data", () => {
    const Root = Chainable(class {});
    const Parsed = Root.next(JSON.parse('{ "__proto__": { "polluted": true } }'));
    expect(Object.getPrototypeOf(Parsed)).toBe(Root);
    expect("polluted" in Parsed).toBe(false);
    expect(Object.getOwnPropertyDescriptor(Parsed, "__proto__")?.value).toEqual({ polluted: true });
  });
});

describe("name and length", () => {
  class Code {
    constructor(readonly text: string) {}
  }
  const Plain = Chainable(Code).next({ a: 1 });

  it("are inherited until a link sets them", () => {
    const Below = Plain.next({ name: "Pin", length: 4 }).next({ b: 1 });
    expect([Plain.name, Plain.length, Below.name, Below.length]).toEqual(["Code", 1, "Pin", 4]);
    expect(inspect(new Below("1"))).toBe("Pin { text: '1' }");
  });

  it("can be assigned to, on a child alone", () => {
    const Pin = Plain.next({ name: "Pin", length: 4 });
    const Below = Pin.next({});
    Below.name = "Puk";
    Below.length = 8;
    expect([Pin.name, Pin.length, Below.name, Below.length]).toEqual(["Pin", 4, "Puk", 8]);
    expect({ ...Below }).toEqual({ name: "Puk", length: 8 });
  });

  const below = (Start, length) => Array.from({ length }).reduce((Link) => Link.next({}), Start);

  it.each(["name", "length"])(
    "reads %s through no more than 30 calls, however long the chain",
    (key) => {
      const Counting = Plain.next({
        get [key]() {
          const limit = Error.stackTraceLimit;
          Error.stackTraceLimit = Infinity;
          const calls = new Error().stack.match(/subclass\.ts/g).length;
          Error.stackTraceLimit = limit;
          return calls;
        },
      });
      // A short chain takes the quick way, through each link.
      expect(below(Counting, 5)[key]).toBe(5);
      expect(below(Counting, 300)[key]).toBeLessThanOrEqual(30);
    },
  );

  it.each([2, 200])("come from the nearest class that has them, %d links up", (count) => {
    const read = (Holder) => {
      const Leaf = below(Holder, count).next({ a: 2 });
      return [Leaf.name, Leaf.length];
    };
    const Link = Plain.next({
      length: 4,
      get name() {
        return `Code${this.a}`;
      },
    });
    const Redefined = Object.defineProperties(Plain.next({}), {
      name: { get: () => "Puk" },
      length: { value: 8 },
    });
    class Declared extends Plain {
      static get name() {
        return "Own";
      }
    }
    const Mixed = Link.next((parent) => class extends parent {});
    expect([Link, Mixed, Redefined, Declared].map(read)).toEqual([
      ["Code2", 4],
      ["Code2", 4],
      ["Puk", 8],
      ["Own", 0],
    ]);
  });

  it("can be getters, live down the chain", () => {
    const Named = Plain.next({
      get name() {
        return `Code${this.a}`;
      },
    });
    expect(Named.next({ a: 2 }).name).toBe("Code2");
  });
});

describe("the base", () => {
  it("keeps private members and new.target", () => {
    class Vault {
      #secret = 7;
      made;
      constructor() {
        this.made = new.target;
      }
      open() {
        return this.#secret;
      }
    }
    const Bank = Chainable(Vault).next({ city: "x" });
    expect([new Bank().open(), new Bank().made]).toEqual([7, Bank]);
  });

  it("may be a built-in", () => {
    const List = Chainable(Array).next({ a: 1 });
    expect(new List(1, 2).map(String)).toBeInstanceOf(List);
    expect(new (Chainable(Map).next({ a: 1 }))([["k", 1]]).get("k")).toBe(1);
    expect(new (Chainable(Date).next({ a: 1 }))(5).getTime()).toBe(5);
  });

  it("may be an old-style function", () => {
    function Legacy(x) {
      this.x = x;
    }
    expect(new (Chainable(Legacy).next({ a: 1 }))(3).x).toBe(3);
  });

  it("may be a class in mid-chain, or a chain", () => {
    class User extends Chainable(class {}).next({ table: "none" }) {
      static cached = true;
      email = "a@b";
    }
    const Admin = Chainable(User.next({ table: "admins" })).next({ rank: 1 });
    expect([Admin.cached, Admin.table, Admin.rank, Admin.name]).toEqual([
      true,
      "admins",
      1,
      "User",
    ]);
    expect(new Admin().email).toBe("a@b");
  });
});

describe("the chain key", () => {
  it.each(["andThen", "", "bind", "__proto__", Symbol("link")])("may be %s", (key) => {
    const Root = Chainable(class {}, key);
    const Child = Root[key]({ a: 1 })[key]({ next: 2 });
    expect([Child.a, Child.next]).toEqual([1, 2]);
  });

  it("may be given in the options, where `plainInstances` changes nothing at run time", () => {
    const Child = Chainable(Date, { key: "with", plainInstances: true }).with({ a: 1 });
    expect([Child.a, new Child(5).getTime(), "next" in Child]).toEqual([1, 5, false]);
    expect(Chainable(Date, {}).next({ a: 1 }).a).toBe(1);
  });

  it("is `next` when undefined, and is not enumerable", () => {
    const listed = [];
    for (const key in Chainable(class {}, undefined).next({ a: 1 })) listed.push(key);
    expect(listed).toEqual(["a"]);
  });
});

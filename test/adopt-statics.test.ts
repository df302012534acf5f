import { adoptStatics, Chainable, staticsOf } from "constructor-chain";
import ts from "typescript";
import { expect, it } from "vitest";
import { runCompiled } from "./support/compiled.ts";

const tag = Symbol("tag");
class Base {
  static connection = "main";
}
const Root = Chainable(Base).next({
  prefix: "app",
  table: "none",
  [tag]: 1,
  get label() {
    return `${this.prefix}.${this.table}`;
  },
  set label(label) {
    [this.prefix, this.table] = label.split(".");
  },
});

it("makes what the links added a class's own, and nothing else", () => {
  class User extends Root.next({ table: "users" }) {}
  expect(adoptStatics(User)).toBe(User);
  expect({ ...User }).toEqual({ prefix: "app", table: "users", label: "app.users", [tag]: 1 });
});

it("keeps accessors live, on the class and below it", () => {
  const User = adoptStatics(Root.next({ table: "users" }));
  User.label = "crm.people";
  expect([User.label, User.next({ prefix: "old" }).label]).toEqual(["crm.people", "old.people"]);
  expect(Root.label).toBe("app.none");
});

it("keeps the value of a class's own static, and makes it enumerable", () => {
  class User extends Root.next({ name: "Link", find: () => "link" }) {
    static prefix = "crm";
    static find() {
      return "own";
    }
    static {
      adoptStatics(this);
    }
  }
  const own = { ...User };
  expect([own.prefix, own.find(), own.name]).toEqual(["crm", "own", "User"]);
});

it("adopts a name that a link only passed on", () => {
  const Below = adoptStatics(Root.next({ name: "Named" }).next({}));
  expect({ ...Below }.name).toBe("Named");
});

it("changes neither the parent nor staticsOf, and nothing the second time", () => {
  const Parent = Root.next({ a: 1 });
  const Child = Parent.next({ b: 2 });
  Object.defineProperty(Child, "b", { writable: false });
  const snapshot = () => [Base, Root, Parent].map(Object.getOwnPropertyDescriptors);
  const before = [snapshot(), Object.entries(staticsOf(Child))];

  const adopted = Object.getOwnPropertyDescriptors(adoptStatics(Child));
  expect([snapshot(), Object.entries(staticsOf(Child))]).toEqual(before);
  expect(adopted.b.writable).toBe(false);
  expect(Object.getOwnPropertyDescriptors(adoptStatics(Child))).toEqual(adopted);
  expect(adoptStatics(Object.freeze(Child))).toBe(Child);
});

it("serves every class from a link that wraps the framework's set-up", () => {
  class Framework {
    static boot() {
      if (!Object.hasOwn(this, "table")) this.table = "default";
    }
  }
  const Model = Chainable(Framework).next((parent) => ({
    boot() {
      adoptStatics(this);
      parent.boot.call(this);
    },
  }));
  class Post extends Model.next({ table: "articles" }) {}
  class Draft extends Post.next({ table: "drafts" }) {}
  class Tag extends Model {}
  for (const Booted of [Post, Draft, Tag]) Booted.boot();
  expect([Post.table, Draft.table, Tag.table]).toEqual(["articles", "drafts", "default"]);
});

it("leaves out a mixin's statics, unless a link has the same key", () => {
  class User extends Root.next(
    (parent) =>
      class extends parent {
        static table = "mixed";
        static booted = true;
      },
  ) {}
  const own = { ...adoptStatics(User) };
  expect([own.table, own.booted]).toEqual(["mixed", undefined]);
});

it("runs in a static block before a legacy decorator, where below ES2022 it needs the class's name", () => {
  const seenByDecorator = (argument, target) =>
    runCompiled(
      `let seen;
      const entity = (Class) => { seen = Object.hasOwn(Class, "table"); };
      @entity class User extends Root { static { adoptStatics(${argument}); } }
      seen;`,
      { target, experimentalDecorators: true },
      { Root, adoptStatics },
    );
  const { ES2021, ES2022 } = ts.ScriptTarget;
  expect(seenByDecorator("User", ES2021)).toBe(true);
  expect(seenByDecorator("User", ES2022)).toBe(true);
  expect(seenByDecorator("this", ES2022)).toBe(true);
  expect(() => seenByDecorator("this", ES2021)).toThrow("but got undefined. Pass the class itself");
});

it.each([
  ["prefix", (Class) => Object.preventExtensions(Class)],
  ["find", (Class) => Object.defineProperty(Class, "find", { configurable: false })],
])("refuses a class on which it cannot define %s, and changes nothing", (key, lock) => {
  const Locked = lock(
    class extends Root.next({ find() {} }) {
      static find() {}
    },
  );
  const before = Object.getOwnPropertyDescriptors(Locked);
  expect(() => adoptStatics(Locked)).toThrow(
    new TypeError(
      `adoptStatics cannot define "${key}". Call it before you freeze or seal the class.`,
    ),
  );
  expect(Object.getOwnPropertyDescriptors(Locked)).toEqual(before);
});

import { Chainable, staticsOf } from "constructor-chain";
import { expect, it } from "vitest";

/** As mixin and hoisting libraries do it: every ancestor's descriptors, onto one target. */
function copyStatics(target, source) {
  if (source === Function.prototype) return target;
  copyStatics(target, Object.getPrototypeOf(source));
  const { prototype: _, ...descriptors } = Object.getOwnPropertyDescriptors(source);
  return Object.defineProperties(target, descriptors);
}

const Users = Chainable(class {}, "with")
  .with({ table: "users" })
  .with({ ttl: 5 });

it("makes a class that gets a chain's statics a chain, with every link's keys", () => {
  const Mixed = copyStatics(class {}, Users);
  expect(staticsOf(Mixed)).toEqual({ table: "users", ttl: 5 });
  expect(staticsOf(Mixed.with({ ttl: 9, soft: true }))).toEqual({
    table: "users",
    ttl: 9,
    soft: true,
  });
});

it("leaves a link's own info intact when statics are copied onto it", () => {
  const Wrapper = copyStatics(Chainable(class {}).next({ wraps: true }), Users);
  expect(Wrapper.table).toBe("users");
  expect(staticsOf(Wrapper.next({ more: 1 }))).toEqual({ wraps: true, more: 1 });
  expect(() => Wrapper.next({ next: 1 })).toThrow('"next" is the chain key');
});

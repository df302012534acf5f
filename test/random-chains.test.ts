import { adoptStatics, branches, Chainable, contract, staticsOf } from "constructor-chain";
import fc from "fast-check";
import { expect, it } from "vitest";

const keys = ["a", "b", "base", "name", "length", 7, Symbol("s"), Symbol.for("t")];
const key = fc.constantFrom(...keys);
const member = fc.record({ key, value: fc.nat(99), kind: fc.constantFrom("data", "accessor") });
const step = fc.record({
  parent: fc.nat(),
  form: fc.constantFrom("object", "callback", "branch", "class", "mixin", "recombine", "contract"),
  adopts: fc.boolean(),
  other: fc.nat(),
  members: fc.uniqueArray(member, { minLength: 1, maxLength: 3, selector: ({ key }) => key }),
});

class Base {
  static base = -1;
  static id = "base";
}

/** The oracle: `class extends`, with each member written in class syntax. */
function byHand(Parent, members) {
  return members.reduce(
    (Class, { key, value, kind }) =>
      kind === "data"
        ? class extends Class {
            static [key] = value;
          }
        : class extends Class {
            static get [key]() {
              return [value, this.id];
            }
          },
    Parent,
  );
}

function literal(members) {
  const statics = {};
  for (const { key, value, kind } of members) {
    const one =
      kind === "data"
        ? { [key]: value }
        : {
            get [key]() {
              return [value, this.id];
            },
          };
    Object.defineProperties(statics, Object.getOwnPropertyDescriptors(one));
  }
  return statics;
}

const latest = (members) => [...new Map(members.map((one) => [one.key, one])).values()];

function grow(parent, other, { form, members }) {
  if (form === "class" || form === "mixin") {
    // A class has its own `name` and `length`, so it is given both, and overrides a link's.
    const own = [
      { key: "name", value: "Mid", kind: "data" },
      { key: "length", value: 0, kind: "data" },
    ];
    const all = latest([...own, ...members]);
    const body = (Class) => all.reduce(addInBody, class extends Class {});
    const added = parent.added.map((old) => all.find(({ key }) => key === old.key) ?? old);
    return {
      ours: form === "mixin" ? parent.ours.next(body) : body(parent.ours),
      members: all,
      added,
    };
  }
  const used =
    { contract: [], recombine: other.added, branch: [{ ...members[0], kind: "data" }] }[form] ??
    members;
  const ours = {
    object: () => parent.ours.next(literal(used)),
    callback: () => parent.ours.next(() => literal(used)),
    branch: () => branches(parent.ours, [used[0].key], () => used[0].value)[0],
    contract: () => parent.ours.next(contract({ abstract: true, inherit: false })),
    recombine: () => parent.ours.next(staticsOf(other.ours)),
  }[form]();
  return { ours, members: used, added: latest([...parent.added, ...used]) };
}

/** Defines a member as a class body does, where an accessor is not enumerable. */
function addInBody(Class, one) {
  return Object.defineProperty(
    Class,
    one.key,
    Object.getOwnPropertyDescriptor(byHand(Object, [one]), one.key),
  );
}

/** A hand-written class does not inherit `name` or `length`, so the oracle repeats them. */
function read(node, key) {
  const all = latest(node.all).filter((one) => one.key === key);
  if (key !== "name" && key !== "length") return node.hand[key];
  return all.length > 0 ? byHand(node.hand, all)[key] : Base[key];
}

it("builds the same classes as `class extends`, and changes no ancestor", () => {
  const property = fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
    const nodes = [{ ours: Chainable(Base), hand: class extends Base {}, added: [], all: [] }];
    const snapshots = [Base, nodes[0].ours].map(Object.getOwnPropertyDescriptors);

    for (const one of steps) {
      const parent = nodes[one.parent % nodes.length];
      const { ours, members, added } = grow(parent, nodes[one.other % nodes.length], one);
      const hand = class extends byHand(parent.hand, members) {};
      if (one.adopts) {
        const own = Reflect.ownKeys({ ...adoptStatics(ours) });
        expect(own).toEqual(expect.arrayContaining(Reflect.ownKeys(literal(added))));
      }
      // Accessors report `id`, so a wrong `this` shows.
      ours.id = hand.id = nodes.length;
      nodes.push({ ours, hand, added, all: [...parent.all, ...members] });
      snapshots.push(Object.getOwnPropertyDescriptors(ours));
    }

    for (const node of nodes) {
      expect(keys.map((key) => node.ours[key])).toEqual(keys.map((key) => read(node, key)));
      const statics = staticsOf(node.ours);
      expect(new Set(Reflect.ownKeys(statics))).toEqual(
        new Set(Reflect.ownKeys(literal(node.added))),
      );
      for (const { key } of node.added) expect(statics[key]).toEqual(node.ours[key]);
      expect(nodes.map(({ ours }) => new node.ours() instanceof ours)).toEqual(
        nodes.map(({ hand }) => new node.hand() instanceof hand),
      );
    }
    expect([Base, ...nodes.map(({ ours }) => ours)].map(Object.getOwnPropertyDescriptors)).toEqual(
      snapshots,
    );
  });
  fc.assert(property, { seed: 20261220, numRuns: 300 });
});

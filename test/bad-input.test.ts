import { adoptStatics, branches, Chainable, contract, staticsOf } from "constructor-chain";
import { expect, it } from "vitest";

class Plain {}
class Cursor {
  static next() {}
}
const Root = Chainable(Plain);
const hidden = Symbol("hidden");
const needsConstructor = "Chainable needs a constructor, but got";
const notPlain = "A link needs a plain object, but got";
const notReturned = "A callback must return a plain object, but got";
const asObject = "Write the statics as { key: value }.";
const taken = (key) => `The base has a static "${key}". Pass another key to Chainable.`;
const reserved = (key) => `"${key}" is the chain key. Give the static another key.`;
const detached = (kind) =>
  `next needs a Chainable class, but got ${kind}. Call it as a method of one.`;

it.each([
  [() => Chainable(undefined), `${needsConstructor} undefined. Pass a class.`],
  [() => Chainable(null), `${needsConstructor} null. Pass a class.`],
  [
    () => Chainable(() => 1),
    `${needsConstructor} a function. Pass a class: an arrow function or a method has no \`new\`.`,
  ],
  [() => Chainable(new Plain()), `${needsConstructor} an instance of Plain. Pass a class.`],
  [() => Chainable(Object.create(null)), `${needsConstructor} a plain object. Pass a class.`],
  [
    () => Chainable(Plain, 1),
    "Chainable needs a string or symbol key, but got a number. Pass one, or leave it out.",
  ],
  [
    () => Chainable(Plain, { key: null }),
    "Chainable needs a string or symbol key, but got null. Pass one, or leave it out.",
  ],
  [
    () => Chainable(Plain, { plain: true }),
    'Chainable has no option "plain". Use "key" or "plainInstances".',
  ],
  [
    () => Chainable(Plain, { plainInstances: "yes" }),
    '"plainInstances" needs a boolean, but got a string. Pass true, or leave it out.',
  ],
  [() => Chainable(Cursor), taken("next")],
  [() => Chainable(class extends Cursor {}), taken("next")],
  [() => Chainable(Root.next({ more: 1 }), { key: "more" }), taken("more")],
  [
    () =>
      Chainable(
        class extends Root {
          static next() {}
        },
      ),
    taken("next"),
  ],
  [() => Chainable(Plain, "prototype"), taken("prototype")],
  [() => Root.next({ next: 1 }), reserved("next")],
  [
    () => Root.next({ prototype: {} }),
    '"prototype" cannot be replaced. Give the static another key.',
  ],
  [() => Root.next(() => ({ next: 1 })), reserved("next")],
  [() => Chainable(Root, "more").more({ next: 1 }), reserved("next")],
  [() => Chainable(Plain, hidden)[hidden]({ [hidden]: 1 }), reserved("Symbol(hidden)")],
  [() => Root.next(), `${notPlain} undefined. ${asObject}`],
  [() => Root.next(null), `${notPlain} null. ${asObject}`],
  [() => Root.next("text"), `${notPlain} a string. ${asObject}`],
  [() => Root.next([1]), `${notPlain} an instance of Array. ${asObject}`],
  [() => Root.next(new Map()), `${notPlain} an instance of Map. ${asObject}`],
  [
    () => Root.next(Object.create({ size: 1 })),
    `${notPlain} an object that inherits from another. Spread both into one.`,
  ],
  [
    () => Root.next(() => Plain),
    "A mixin must return a subclass of its parent, but got a class. Write class extends parent.",
  ],
  [() => Root.next(Root), `${notPlain} a class. Pass staticsOf(aClass).`],
  [() => Root.next(class extends Plain {}), `${notPlain} a class. ${asObject}`],
  [() => class extends Root {}.next({ next: 1 }), reserved("next")],
  [
    () => contract(Object.setPrototypeOf(() => {}, null)),
    "contract needs a plain object, but got a function. Pass { inherit: false }, or leave it out.",
  ],
  [() => Root.next(Date), `${notPlain} a class. ${asObject}`],
  [() => Root.next(Object.freeze(class {})), `${notPlain} a class. ${asObject}`],
  [
    () => Root.next(() => {}),
    `${notReturned} undefined. Add \`return\`, or write () => ({ ... }).`,
  ],
  [
    () => Root.next(async () => ({})),
    `${notReturned} an instance of Promise. Await the statics first.`,
  ],
  [() => Root.next.call(undefined, {}), detached("undefined")],
  [() => Root.next.call(Plain, {}), detached("a class")],
  [
    () => staticsOf(Plain),
    "staticsOf needs a Chainable class, but got a class. Wrap it in Chainable first.",
  ],
  [
    () => branches(new Root(), []),
    "branches needs a Chainable class, but got an instance of Plain. Pass the class itself.",
  ],
  [
    () => adoptStatics(Plain),
    "adoptStatics needs a Chainable class, but got a class. Wrap it in Chainable first.",
  ],
  [
    () => Chainable(Object.defineProperty({}, "prototype", { value: {} })),
    "Chainable needs a constructor, but got a plain object. Pass a class.",
  ],
  [
    () => contract({ inherits: false }),
    'contract has no option "inherits". Use "abstract", "checkClasses" or "inherit".',
  ],
  [
    () => contract({ checkClasses: "yes" }),
    '"checkClasses" needs a boolean, but got a string. Pass true, or leave it out.',
  ],
  [
    () => contract({ abstract: true, checkClasses: true }),
    "Choose one option: checkClasses lets a class body declare the statics, and abstract needs a link to supply them.",
  ],
  [
    () => contract({ abstract: "yes" }),
    '"abstract" needs a boolean, but got a string. Pass true, or leave it out.',
  ],
  [
    () => contract({ inherit: "no" }),
    '"inherit" needs a boolean, but got a string. Pass false, or leave it out.',
  ],
  [
    () => contract(false),
    "contract needs a plain object, but got a boolean. Pass { inherit: false }, or leave it out.",
  ],
  [() => branches(Root, "ab"), "branches needs an array, but got a string. List the keys in one."],
  [
    () => branches(Root, ["a", null]),
    "branches needs a string or symbol key, but got null. Take it off the list.",
  ],
  [
    () => branches(Root, ["a"], 1),
    "branches needs a function, but got a number. Pass (key) => value.",
  ],
  [() => branches(Root, ["a", "next"]), reserved("next")],
])("%# is refused: $1", (misuse, message) => {
  const snapshot = () => [Plain, Cursor, Root].map(Object.getOwnPropertyDescriptors);
  const before = snapshot();
  expect(misuse).toThrow(new TypeError(message));
  expect(misuse).toThrow(TypeError);
  expect(snapshot()).toEqual(before);
});

it("gives the cause when a constructor cannot be extended", () => {
  const cause = new RangeError("not ready");
  const Unready = new Proxy(Plain, {
    get() {
      throw cause;
    },
  });
  const message = "Chainable could not extend this constructor. RangeError: not ready";
  expect(() => Chainable(Unready)).toThrow(
    expect.objectContaining({ name: "TypeError", message, cause }),
  );
  expect(() => Chainable(Plain.bind(null))).toThrow(/could not extend.*prototype/);
});

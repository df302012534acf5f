import { branches, Chainable, staticsOf } from "constructor-chain";
import { expect, it } from "vitest";

class Plain {}
class Cursor {
  static next() {}
}
const Root = Chainable(Plain);
const hidden = Symbol("hidden");
const notPlain = "A link needs a plain object, such as staticsOf(aClass), but got";

it.each([
  [() => Chainable(undefined), "Chainable needs a constructor, but got undefined."],
  [() => Chainable(null), "Chainable needs a constructor, but got null."],
  [() => Chainable(() => 1), "Chainable needs a constructor, but got a function."],
  [() => Chainable(Plain.bind(null)), "Chainable needs a constructor, but got a function."],
  [() => Chainable(new Plain()), "Chainable needs a constructor, but got an instance of Plain."],
  [
    () => Chainable(Object.create(null)),
    "Chainable needs a constructor, but got an instance of Object.",
  ],
  [() => Chainable(Plain, 1), "Chainable needs a string or symbol key, but got a number."],
  [() => Chainable(Cursor), 'The base has a static "next". Use another key.'],
  [() => Chainable(class extends Cursor {}), 'The base has a static "next". Use another key.'],
  [
    () => Chainable(Root.next({ more: 1 }), "more"),
    'The base has a static "more". Use another key.',
  ],
  [
    () =>
      Chainable(
        class extends Root {
          static next() {}
        },
      ),
    'The base has a static "next". Use another key.',
  ],
  [() => Chainable(Plain, "prototype"), 'The base has a static "prototype". Use another key.'],
  [() => Root.next({ next: 1 }), '"next" is reserved. Use another key.'],
  [() => Root.next({ prototype: {} }), '"prototype" is reserved. Use another key.'],
  [() => Root.next(() => ({ next: 1 })), '"next" is reserved. Use another key.'],
  [() => Chainable(Root, "more").more({ next: 1 }), '"next" is reserved. Use another key.'],
  [
    () => Chainable(Plain, hidden)[hidden]({ [hidden]: 1 }),
    '"Symbol(hidden)" is reserved. Use another key.',
  ],
  [() => Root.next(), `${notPlain} undefined.`],
  [() => Root.next(null), `${notPlain} null.`],
  [() => Root.next("text"), `${notPlain} a string.`],
  [() => Root.next([1]), `${notPlain} an instance of Array.`],
  [() => Root.next(new Map()), `${notPlain} an instance of Map.`],
  [() => Root.next(Root), `${notPlain} a function.`],
  [() => Root.next(Date), `${notPlain} a function.`],
  [() => Root.next(() => Root), `${notPlain} a function.`],
  [() => Root.next(() => {}), `${notPlain} undefined.`],
  [() => Root.next(async () => ({})), `${notPlain} an instance of Promise.`],
  [() => Root.next.call(undefined, {}), "next needs a Chainable class, but got undefined."],
  [() => Root.next.call(Plain, {}), "next needs a Chainable class, but got a function."],
  [() => staticsOf(Plain), "staticsOf needs a Chainable class, but got a function."],
  [() => branches({}, []), "branches needs a Chainable class, but got an instance of Object."],
  [() => branches(Root, "ab"), "branches needs an array, but got a string."],
  [() => branches(Root, ["a", null]), "branches needs a string or symbol key, but got null."],
  [() => branches(Root, ["a"], 1), "branches needs a function, but got a number."],
  [() => branches(Root, ["a", "next"]), '"next" is reserved. Use another key.'],
])("%# is refused: $1", (misuse, message) => {
  const snapshot = () => [Plain, Cursor, Root].map(Object.getOwnPropertyDescriptors);
  const before = snapshot();
  expect(misuse).toThrow(new TypeError(message));
  expect(misuse).toThrow(TypeError);
  expect(snapshot()).toEqual(before);
});

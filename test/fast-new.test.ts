import { setFlagsFromString } from "node:v8";
import { adoptStatics, Chainable } from "constructor-chain";
import { expect, it } from "vitest";

setFlagsFromString("--allow-natives-syntax");
const hasFastProperties = new Function("Class", "return %HasFastProperties(Class)");
const Root = Chainable(class {});

it.each([
  ["a link", () => Root.next({ a: 1 })],
  ["a link with a name", () => Root.next({ name: "Renamed", a: 1 })],
  ["a link with a length", () => Root.next({ length: 1, a: 1 })],
  [
    "a nameless mixin",
    () =>
      Root.next(
        (parent) =>
          class extends parent {
            static a = 1;
          },
      ),
  ],
  ["a link that adopted a name", () => adoptStatics(Root.next({ name: "Renamed" }).next({}))],
])("keeps %s in the form that V8 constructs quickly", (_, make) => {
  expect(hasFastProperties(make())).toBe(true);
});

import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import { describe, expect, it } from "vitest";

describe.each([deferStatics, requireStatics])("$name", (identity) => {
  it("returns its argument, unchanged", () => {
    const Model = Chainable(class {}).next(contract({ checkClasses: true }));
    class Between extends Model {}
    for (const chain of [Model, Between]) {
      const before = Object.getOwnPropertyDescriptors(chain);
      expect(identity(chain)).toBe(chain);
      expect(Object.getOwnPropertyDescriptors(chain)).toEqual(before);
    }
  });

  it.each([
    [class {}, "a class. Wrap it in Chainable first."],
    [undefined, "undefined. Pass the class itself."],
  ])("refuses %s", (value, sentence) => {
    expect(() => identity(value)).toThrow(
      new TypeError(`${identity.name} needs a Chainable class, but got ${sentence}`),
    );
  });
});

// Each case of a link's member that needs a return type, because the contract declares it.
import { describe, expect, it } from "vitest";
import { createBatch } from "../support/batch.ts";
import { imports } from "../support/consumer.ts";

const batch = createBatch();

describe("docs: Members that a contract declares", () => {
  describe.each([
    [
      "that the contract declares",
      'Model.next({ a: "", get table()$ { return this.a; } }).table',
      "string",
    ],
    [
      "after a method",
      "Model.next({ m() { return this.size; }, get b()$ { return this.size; } }).b",
      "number",
    ],
    [
      "over a static of a generic base",
      "Chainable(Box).next({ a: 1, get size()$ { return this.a; } }).size",
      "number",
    ],
  ])("a getter %s", (_, read, type) => {
    // Only `any` has this member.
    const [bare, annotated] = ["", `: ${type}`].map((returns) =>
      batch(`${imports}
        class Box<Value> { static size = 0; declare value: Value }
        const Model = Chainable(Box).next(contract<{ table?: string; label?(): string }>());
        ${read.replace("$", returns)}.absent;`),
    );
    it("is any", () => expect(bare()).toEqual([]));
    it("has its type once that is written", () => {
      expect(annotated()).toMatchObject([
        { at: "absent", message: expect.stringContaining(`'${type}'`) },
      ]);
    });
  });

  describe.each([
    [
      "another method's result",
      "{ m() { return this.now(); }, label()$ { return this.m(); } }",
      2339,
      undefined,
    ],
    [
      "the link's data, in a callback",
      "(_) => ({ a: 1, label()$ { return this.a; } })",
      2339,
      undefined,
    ],
    [
      "a misspelt static, under as const",
      "{ label()$ { return String(this.misspelt); } } as const",
      undefined,
      2339,
    ],
    ["the class being declared", "{ label()$ { return Post; } }", 2506, undefined],
  ])("a method that returns %s", (_, link, bareCode, annotatedCode) => {
    const [bare, annotated] = ["", ": unknown"].map((returns) =>
      batch(`${imports}
        class Post extends Chainable(Date).next(contract<{ label(): unknown }>()).next(${link.replace("$", returns)}) {}`),
    );
    it("with no return type", () => expect(bare()[0]?.code).toBe(bareCode));
    it("with a return type", () => expect(annotated()[0]?.code).toBe(annotatedCode));
  });
});

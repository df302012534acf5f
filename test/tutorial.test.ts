// The tutorial's blocks make two programs: a library, and its user, who sees only its declarations.
import * as chain from "constructor-chain";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { createEditor } from "./support/consumer.ts";
import { blocksIn, read, withChecks } from "./support/docs.ts";

const editor = createEditor();
const [library, user] = read("docs/tutorial.md")
  .split("## Use it")
  .map((part) => blocksIn(part).join("\n"));
editor.install("queue", editor.declarations(library));

it("compiles the library and its declarations", () => {
  expect(editor.errors(library)).toEqual([]);
  expect(editor.declarationErrorCodes(library)).toEqual([]);
});

it("compiles its user, but for the errors that the page quotes", () => {
  const quoted = /^\/\/ @ts-expect-error (.*)$/gm;
  expect(editor.errors(user.replace(quoted, "")).map(({ message }) => message)).toEqual(
    Array.from(user.matchAll(quoted), ([, text]) => expect.stringContaining(text)),
  );
});

it("keeps a builder's receiver, and an unfinished class out of the registry", () => {
  const errors = editor.errors(`${user}
    new (Mail.retrying(1))("ada").to satisfies string;
    // @ts-expect-error
    register(Task);`);
  expect(errors).toEqual([]);
});

it("gives the results that the page states", () => {
  function load(source: string, imported: object) {
    const module = { exports: {} };
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    const check = (actual, stated) => expect(actual).toEqual(stated);
    new Function("module", "require", "check", code)(module, () => imported, check);
    return module.exports;
  }
  expect.assertions(4);
  const queue = load(library, chain);
  load(withChecks(user), queue);
  expect(() => queue.register(queue.Task.next({ queue: "mail" }))).toThrow(
    "needs a queue of its own",
  );
});

// The tutorial's three programs, each of which sees only the declarations of those before it. compat/ builds and
// installs them with each package manager.
import * as chain from "constructor-chain";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { createEditor } from "./support/consumer.ts";
import { blocksIn, read } from "./support/docs.ts";
import { statedOutput, tutorialFiles } from "./support/tutorial.ts";

const editor = createEditor();
const [library, plugin, application] = ["queue", "cron", "app"].map(
  (name) => tutorialFiles[`${name}/index.ts`],
);
const user = `declare const console: { log(text: string): void }; ${application}`;
editor.install("@acme/queue", editor.declarations(library));
editor.install("@acme/cron", editor.declarations(plugin));

it("has each of its TypeScript blocks in a file", () => {
  expect(blocksIn(read("docs/tutorial.md")).join("")).toBe(library + plugin + application);
});

it.each([
  ["library", library],
  ["plugin", plugin],
])("compiles the %s and its declarations", (_, source) => {
  expect(editor.errors(source)).toEqual([]);
  expect(editor.declarationErrorCodes(source)).toEqual([]);
});

it("compiles the application, but for the errors that the page quotes", () => {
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
  const packages = { "constructor-chain": chain };
  const printed = [];
  function load(source: string) {
    const module = { exports: {} };
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    const console = { log: (line) => printed.push(line) };
    new Function("module", "require", "console", code)(module, (name) => packages[name], console);
    return module.exports;
  }
  const queue = (packages["@acme/queue"] = load(library));
  packages["@acme/cron"] = load(plugin);
  load(application);
  expect(statedOutput).toHaveLength(4);
  expect(printed).toEqual(statedOutput);
  expect(() => queue.register(queue.Task.next({ queue: "mail" }))).toThrow(
    "needs a queue of its own",
  );
});

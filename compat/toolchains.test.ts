// The packed package as applications ship it: bundled with their code, compiled down, and on other engines.
import fs from "node:fs";
import path from "node:path";
import { Chainable, staticsOf } from "constructor-chain";
import { observable } from "mobx";
import { describe, expect, it } from "vitest";
import { createConsumer, installPacked } from "./support.ts";
import { bundlers, downlevel, printed } from "./toolchains.ts";

const consumer = createConsumer();
installPacked(consumer);
const application = path.join(consumer, "application.js");

const expected = {
  instance: [7, true, true],
  names: [true, "Named", 2],
  enumerable: ["size"],
  receiver: "below",
  copy: [{ name: "Copy", length: 2, table: "named", size: 1 }, "Named"],
  adopted: ["length", "name", "size", "table"],
  branches: [["a"], ["__proto__"]],
  deep: ["Named"],
  refusals: [
    "Chainable needs a constructor. Pass a class: an arrow function or a method has no `new`.",
    "A link needs a plain object. Pass staticsOf(aClass).",
  ],
};

const found = (engine, code: string) => JSON.parse(printed(consumer, engine, code));

/** Bundles a program that has the library's functions, and prints the value of `expression`. */
function bundled(expression: string, imports = "") {
  const file = path.join(consumer, "expression.js");
  const source = `import { Chainable } from "constructor-chain"; ${imports}
    console.log(JSON.stringify(${expression}));`;
  fs.writeFileSync(file, source);
  return bundlers.esbuild(file);
}

describe.each([
  ...Object.entries(bundlers),
  [
    "esbuild, minified with names kept",
    (file) => bundlers.esbuild(file, { minify: true, keepNames: true }),
  ],
])("bundled by %s", (_, bundle) => {
  it("runs the application", async () => {
    expect(found("Node", await bundle(application))).toEqual(expected);
  });

  it("keeps classes in the form that V8 constructs quickly", async () => {
    const code = await bundle(path.join(consumer, "fast-new.js"));
    const ask = "console.log(JSON.stringify(classes.map((Class) => %HasFastProperties(Class))))";
    expect(found("Node", `${code}\n;${ask}`)).toEqual([true, true, true, true]);
  });
});

describe.each(Object.entries(downlevel))("compiled by %s", (name, compile) => {
  const isLoose = name.includes("loose");

  it("runs the application", () => {
    const code = compile(bundlers.esbuild(application));
    expect(code).not.toMatch(/class( \w+)? extends \w+ \{/);
    expect(found("Node", code)).toEqual(expected);
  });

  it("docs: A built-in base in loose ES5", () => {
    const lists = `[Chainable(Array), ((base) => class extends base {})(Array), Chainable(class extends Array {})]
      .map((List) => new List() instanceof List)`;
    expect(found("Node", compile(bundled(lists)))).toEqual([!isLoose, !isLoose, true]);
  });

  it("gives a mixin's class a name of its own", () => {
    const mixed = "Chainable(Date).next((parent) => class extends parent {})";
    const names = found(
      "Node",
      compile(bundled(`[${mixed}.name, ${mixed}.next({ name: "Day" }).name]`)),
    );
    expect(names).toEqual([expect.stringMatching(/^_class/), "Day"]);
  });

  it("lets a subclass extend a link that was not compiled, except in loose mode", () => {
    const declare = new Function(
      "Link",
      `${compile("class Child extends Link {}")}; return Child;`,
    );
    const Child = declare(Chainable(Date).next({ a: 1 }));
    if (isLoose) expect(() => new Child(5)).toThrow("cannot be invoked without 'new'");
    else expect([Child.a, new Child(5).getTime()]).toEqual([1, 5]);
  });
});

it("runs the application on Hermes, through React Native's preset", () => {
  const code = downlevel["React Native's preset"](bundlers.esbuild(application));
  expect(found("Hermes", code)).toEqual(expected);
});

it("runs the application on QuickJS", () => {
  expect(found("QuickJS", bundlers.esbuild(application))).toEqual(expected);
});

it("takes getters from a bundler's module namespace, and values from a spread of it", () => {
  fs.writeFileSync(path.join(consumer, "settings.js"), "export const size = 1;");
  const assigned = (link: string) => `Reflect.set(Chainable(Date).next(${link}), "size", 2)`;
  const code = bundled(
    `[${assigned("settings")}, ${assigned("{ ...settings }")}]`,
    'import * as settings from "./settings.js";',
  );
  expect(found("Node", code)).toEqual([false, true]);
});

it("docs: A module namespace or a MobX observable as a link", () => {
  const store = observable({ size: 1 });
  const Root = Chainable(Date);
  expect(() => Root.next(store).size).toThrow(TypeError);
  expect(staticsOf(Root.next({ ...store }))).toEqual({ size: 1 });

  const Live = Root.next({
    get size() {
      return store.size;
    },
  });
  store.size = 2;
  expect(Live.size).toBe(2);
});

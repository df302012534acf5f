import babel from "@babel/core";
import presetEnv from "@babel/preset-env";
import swc from "@swc/core";
import { Chainable } from "constructor-chain";
import { expect, it } from "vitest";

const source = "class Child extends Link {}";

const byBabel = (options) =>
  babel.transformSync(source, { presets: [[presetEnv, options]], configFile: false }).code;
const bySwc = (options) => swc.transformSync(source, { jsc: { target: "es5", ...options } }).code;

function construct(compiled: string) {
  expect(compiled).not.toMatch(/class Child/);
  const Child = new Function("Link", `${compiled}; return Child;`)(Chainable(Date).next({ a: 1 }));
  return [Child.a, new Child(5).getTime()];
}

it.each([
  ["Babel", byBabel],
  ["swc", bySwc],
])("a subclass that %s compiled to ES5 works, except in loose mode", (_, compile) => {
  expect(construct(compile({}))).toEqual([1, 5]);
  expect(() => construct(compile({ loose: true }))).toThrow("cannot be invoked without 'new'");
});

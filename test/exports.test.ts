// Users' declaration files name these, so none may go, and a new type parameter goes last, with a default.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { read } from "./support/docs.ts";
import { root } from "./support/project.ts";

const editor = createEditor();
const exportedTypes = () =>
  editor.exported().filter((declaration) => !ts.isFunctionDeclaration(declaration));

it("exports these types, with these type parameters", () => {
  const signatures = exportedTypes().map(({ name, typeParameters }) =>
    typeParameters
      ? `${name.text}<${typeParameters.map((one) => one.getText()).join(", ")}>`
      : name.text,
  );
  expect(signatures.sort()).toMatchInlineSnapshot(`
    [
      "Abstract<Keys extends PropertyKey>",
      "ChainMethod",
      "ChainParts<in out Base, in out Statics, in out Options extends KeyOrOptions, in out Shape, in out Replaced>",
      "ChainRecord<Statics, NotInherited, Added, Depth, Plain, RebuiltBase = unknown, OriginalBase = unknown, Unset = never, OverriddenAbove = never, OptionsOn = never>",
      "ChainState<out Base = unknown, out Statics = unknown, out Options extends KeyOrOptions = KeyOrOptions, out Shape = unknown, out Replaced extends unknown[] = unknown[]>",
      "Chainable<Base, Statics = {}, Key extends KeyOrOptions = "next", Shape = unknown, Replaced extends unknown[] = []>",
      "CheckClasses",
      "CheckClassesPart<Part, Base, Statics, Shape, Unset>",
      "Contract<Shape, Inherit extends boolean = true, IsAbstract extends boolean = false>",
      "ContractInstance<Shape>",
      "DeferredStatics<Chain>",
      "Finished",
      "Inherited",
      "Lineage<Statics, Replaced>",
      "LinkMethod<Key extends ChainKey, Shape>",
      "LinkThis<State extends ChainState, OwnKeys, Extra>",
      "Linked",
      "Merge<Old, New, Shared extends keyof New = keyof Old & keyof New>",
      "Missing<_Keys, Chain>",
      "MissingKeys<Base, Statics, Shape, Key = Exclude<RequiredKeys<Shape>, keyof Statics>>",
      "MustDeclare<Key extends PropertyKey, _Remedy>",
      "RequiredStatics<Class>",
      "SameClassParts<in out Chain, in out Defers>",
      "StaticsOf<Chain extends AnyChain<Chain>>",
      "SymbolRecord<Key extends symbol, Value>",
      "Undeclared",
      "Unfinished<_Keys>",
      "WithUnset<Parent, Keys>",
    ]
  `);
});

// Only a frozen file shows that a type's parameters, and the keys that are read from it, still mean what they did.
it("exports no type that no frozen declaration file names", () => {
  const frozen = fs
    .readdirSync(path.join(root, "test/released"))
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => read(`test/released/${name}`))
    .concat(read("test-d/old-declarations/library.d.ts"))
    .join("\n");
  const named = [
    ...frozen.match(/(?<=import\("constructor-chain"\)\.)\w+/g),
    ...frozen
      .match(/(?<=^import \{).*(?=\} from "constructor-chain")/gm)
      .join()
      .match(/\w+/g),
  ];
  const unnamed = exportedTypes()
    .map(({ name }) => name.text)
    .filter((name) => !named.includes(name));
  expect(unnamed, "Add a program to test/released/sample.ts that emits each").toEqual([]);
});

// A bundler would export a `declare class` as a value, which no file has at run time.
it("exports no class", () => {
  expect(
    editor
      .exported()
      .filter(ts.isClassDeclaration)
      .map(({ name }) => name.text),
  ).toEqual([]);
  const errors = editor.errors(
    `${imports} import { CheckClasses } from "constructor-chain"; new CheckClasses();`,
  );
  expect(errors).toMatchObject([{ code: 2693 }]);
});

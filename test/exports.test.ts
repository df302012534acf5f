// Users' declaration files name these, so none may go, and a new type parameter goes last, with a default.
import ts from "typescript";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";

const editor = createEditor();

it("exports these types, with these type parameters", () => {
  const signatures = editor
    .exported()
    .filter((declaration) => !ts.isFunctionDeclaration(declaration))
    .map(({ name, typeParameters }) =>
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

it("exports none of the classes among them as a value", () => {
  const errors = editor.errors(
    `${imports} import { CheckClasses } from "constructor-chain"; new CheckClasses();`,
  );
  expect(errors).toMatchObject([{ code: 1362 }]);
});

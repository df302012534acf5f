import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { read } from "./support/docs.ts";

const editor = createEditor();
const installed = (name: string) => path.join(editor.dir, "node_modules", name);
fs.cpSync(installed("constructor-chain/dist"), installed("copy"), { recursive: true });
fs.writeFileSync(installed("copy/package.json"), '{ "type": "module", "exports": "./index.js" }');

it("knows a chain that another installed copy made", () => {
  const errors = editor.errors(`${imports} import * as copy from "copy";
    class Box<Value = unknown> { constructor(readonly value: Value) {} }
    const Theirs = copy.Chainable(Box).next({ size: 1 } as const).next(contract<{ table: string }>());

    const Ours = Chainable(Theirs).next({ size: 2, table: "boxes" } as const);
    const [Branch] = branches(Theirs.next({ table: "t" }), ["size"]);
    const read: [2, 2, string, "size", string] =
      [Ours.size, staticsOf(Ours).size, new Ours("text").value, Branch.size, new Branch("text").value];

    const sized = <Chain extends Chainable<new (value: never) => object>>(chain: Chain) => chain.next({ size: 3 });
    new (sized(Theirs).next({ table: "t" }))("text").value satisfies string;
    const Checked = copy.Chainable(Box).next(copy.contract<{ table: string }>({ checkClasses: true }));
    // @ts-expect-error
    class Forgot extends sized(Checked) {}
    sized(Checked).size satisfies number;
    const annotated: Chainable<typeof Box, { size: number }> = Theirs.next({ table: "t" });

    // @ts-expect-error
    new (Chainable(Theirs))(1);
    // @ts-expect-error
    Ours.next({ table: 1 });
    // @ts-expect-error
    Ours.size satisfies 1;`);
  expect(errors).toEqual([]);
});

it("reads the record of an older copy, which has fewer fields", () => {
  const errors = editor.errors(`${imports} import type { Linked } from "constructor-chain";
    type Statics = { readonly size: 1 };
    type Fields = { depth: []; statics: Statics; temporary: unknown; added: { readonly size: 0 }; plain: false };
    type Method = { "~key": "next"; "~contract": { table: string }; "~layer"?: () => Fields | {} };
    declare const Theirs: NoInfer<Statics> & MapConstructor & { next: Method } & Linked;

    const Ours = Chainable(Theirs).next({ size: 2, table: "maps" } as const);
    const read: [1, 2, string | undefined] = [staticsOf(Theirs).size, Ours.size, new Ours([[1, "a"]]).get(1)];
    // @ts-expect-error
    new (Chainable(Theirs))();`);
  expect(errors).toEqual([]);
});

// The compiler takes two folders with one name and version for one package.
it.each([
  ["another version", "0.0.1", [2322, 2883]],
  ["the same version", JSON.parse(read("package.json")).version, []],
])("meets a library that has its own copy of %s", (_, version, codes) => {
  const model = "Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }))";
  const name = `library-${version}`;
  editor.install(name, editor.declarations(`${imports} export const Model = ${model};`));
  const nested = installed(`${name}/node_modules/constructor-chain`);
  fs.cpSync(installed("constructor-chain"), nested, { recursive: true });
  const manifest = { ...JSON.parse(read("package.json")), version };
  fs.writeFileSync(path.join(nested, "package.json"), JSON.stringify(manifest));

  const application = `${imports} import { Model } from "${name}";
    const Again: typeof Model = ${model};
    export const Sized = Model.next({ size: 1 });`;
  expect(new Set(editor.errors(application).map(({ code }) => code))).toEqual(new Set(codes));
});

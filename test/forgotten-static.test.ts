// compat/ reads the same errors on every compiler.
import { describe, expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { read } from "./support/docs.ts";
import { expectReadable, library, parents } from "./support/forgotten-static.ts";

const editor = createEditor();
editor.install("today", editor.declarations(library));
editor.install("released", read("test/released/0.5.d.ts"));

const messages = (source: string) => editor.errors(source).map(({ message }) => message);
const checked = (shape: string) =>
  `Chainable(Date).next(contract<${shape}>({ checkClasses: true }))`;

describe("a class that forgets a static is told so in five lines", () => {
  it.each([
    ["in source", parents, library],
    ["from declarations", parents, `import { ${parents} } from "today";`],
    [
      "from the declarations of 0.5",
      ["Checked", "CheckedMixed", "Soft"],
      'import { Checked, CheckedMixed, Soft } from "released";',
    ],
  ])("with its parent %s", (_, names, start) => {
    const classes = names.map((name) => `class Below${name} extends ${name} {}`);
    const errors = messages(start + classes.join("\n").replace("Soft {", "Soft<string> {"));
    expect(errors).toHaveLength(names.length);
    for (const error of errors) expectReadable(error, '"table"');
  });

  it("that name all three that are required, and then one that it lacks", () => {
    const [error] = messages(`${imports}
      class Post extends ${checked("{ table: string; primaryKey: string; columns: string[] }")} { static table = ""; static columns = []; }`);
    expectReadable(error, '"table"', '"primaryKey"', '"columns"');
    expect(error.split("\n")[1]).toContain('MustDeclare<"primaryKey"');
  });

  it("that name a symbol key on the third", () => {
    const [error] = messages(
      `${imports} const tag = Symbol(); class Post extends ${checked("{ [tag]: string }")} {}`,
    );
    expectReadable(error);
    expect(error.split("\n")[2]).toContain("'[tag]'");
  });
});

it("tells a class that mistypes a static of its type, and not to declare it", () => {
  const [error] = messages(`${library} class Post extends Model { static table = 1; }`);
  expectReadable(error, '"table"');
  expect(error).toMatch(
    /property 'table' are incompatible\.\s+Type 'number' is not assignable to type 'string'\.$/,
  );
  expect(error).not.toContain("MustDeclare");
});

it("names the static on the second line below a published mixin that was applied by hand", () => {
  const [error] = messages('import { ByHand } from "released"; class Post extends ByHand {}');
  expect(error.split("\n")).toHaveLength(5);
  expect(error.split("\n")[1]).toContain('MustDeclare<"table"');
});

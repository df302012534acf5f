// What takes a declaration file or a compiler option to show. test-d/ has the rest.
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";

const editor = createEditor();
const strictest = createEditor({ exactOptionalPropertyTypes: true, noImplicitOverride: true });
const model = `${imports}
  export class Row { static description: string | undefined; }
  export const Model = Chainable(Row).next(contract<{ table: string; description: string }>({ checkClasses: true, inherit: false }));
  export class Between extends deferStatics(Model) {}`;

it("serves the users of a library that passes both functions on", () => {
  const library = `${model} export const Shared = requireStatics(Between); export { deferStatics, requireStatics };`;
  editor.install("library", editor.declarations(library));
  const application = `import { deferStatics, requireStatics, Shared } from "library";
    export class OwnBase extends deferStatics(Shared) { static description = ""; }
    export const Own = requireStatics(OwnBase);
    export class Post extends Own { static table = "posts"; }
    class Forgot extends Own {}`;
  expect(editor.errors(application).map(({ at }) => at)).toEqual(["Forgot"]);
  expect(editor.declarations(application)).toMatch(/Own: .*RequiredStatics<.*typeof OwnBase/);
});

it("lets an inline mixin inherit a default that may be undefined, under exactOptionalPropertyTypes", () => {
  const errors = strictest.errors(`${model}
    const Mixed: typeof Model = Model.next((parent) => class extends parent {});
    class Unsure extends Mixed { static table = ""; static override description = Row.description; }
    class Vague extends deferStatics(Model) { static table = Row.description; }`);
  expect(errors.map(({ at }) => at)).toEqual(["Unsure", "Vague"]);
});

it("asks a right class for no `override` that it would not need by hand", () => {
  const errors = strictest.errors(`${imports}
    const Command = Chainable(class {}).next(contract<{ id: string; name: string; arguments: string[] }>({ checkClasses: true }));
    class Between extends deferStatics(Command) { static id = ""; }
    class Bare extends requireStatics(Between) { static name = ""; static arguments = []; }
    class Marked extends Command { static id = ""; static override name = ""; static override arguments = []; }`);
  expect(errors).toEqual([]);
});

// The recipes, beyond what their own lines state, and on the kind of base that their readers have.
import * as library from "constructor-chain";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { createEditor, imports } from "./support/consumer.ts";
import { blockUnder } from "./support/docs.ts";

const editor = createEditor();
const recipe = (heading: string) => blockUnder("docs/recipes.md", heading);

/** Runs a recipe, and gives the value of an expression at its end. */
function runRecipe(heading: string, result: string) {
  const { code } = transformSync(recipe(heading), { loader: "ts" });
  return new Function(...Object.keys(library), `${code} return ${result};`)(
    ...Object.values(library),
  );
}

/** Errors of an application that sees only the declarations of a recipe, built on a framework's base. */
function errorsBelow(heading: string, exported: string, application: string) {
  const source = `${imports}
    export abstract class Framework<Result = void> {
      static queue = "default";
      protected static cache = 0;
      protected log(result: Result) { return result; }
    }
    ${recipe(heading).replace("class {}", "Framework")} ${exported}`;
  expect(editor.errors(source)).toEqual([]);
  expect(editor.declarationErrorCodes(source)).toEqual([]);
  const name = heading.replace(/\W/g, "");
  editor.install(name, editor.declarations(source));
  return editor.errors(`${imports} import * as library from "${name}"; ${application}`);
}

it("types any subclass, whatever its constructor takes, and any instance", () => {
  const errors = errorsBelow(
    "Any subclass, and any instance",
    "",
    `class Copy extends library.Task<string> { constructor(from: string, to: string) { super(); } }
    class Move extends Copy {}
    const classes: library.TaskClass[] = [Copy, Move, Move.next({ queue: "fast" })];
    const tasks: library.Task[] = [new Copy("a", "b"), new Move("a", "b")];
    // @ts-expect-error
    classes.push(Date);
    // @ts-expect-error
    tasks.push(new Date());`,
  );
  expect(errors).toEqual([]);
});

it("refuses an unfinished chain for a subclass, although a default satisfies its statics", () => {
  const errors = editor.errors(`${imports} ${recipe("Any subclass, and any instance")}
    class Job { static queue = "default"; }
    const Defaulted = Chainable(Job).next(contract<Statics>({ checkClasses: true, inherit: false }));
    const classes: TaskClass[] = [Task, Defaulted];
    Defaulted satisfies Statics;`);
  expect(errors.map(({ at }) => at)).toEqual(["Task", "Defaulted"]);
});

it("types an instance by its class's statics, at each depth", () => {
  const errors = errorsBelow(
    "Instances typed by their own class's statics",
    "export { Serve };",
    `class Proxy extends library.Serve {
      static options = { ...library.Serve.options, host: String };
      declare ["constructor"]: typeof Proxy;
    }
    new Proxy().parse({}).host satisfies string;
    // @ts-expect-error
    new Proxy().parse({}).port satisfies string;
    // @ts-expect-error
    new library.Serve().parse({}).host;`,
  );
  expect(errors).toEqual([]);
});

it("gives a plain instance its statics, and no key", () => {
  const errors = errorsBelow(
    "Statics from a plain instance",
    "export { User };",
    `class Admin extends library.User { role = this.statics.table; }
    const keys: Record<keyof Admin, 0> = { path: 0, role: 0 };
    // @ts-expect-error
    new Admin().role satisfies number;`,
  );
  expect(errors).toEqual([]);
});

it("narrows a union of instances by a static that is copied into a field", () => {
  const errors = editor.errors(`${imports}
    const Action = Chainable(class {}).next(contract<{ type: string }>());
    class Add extends Action.next({ type: "add" } as const) { readonly type = Add.type; amount = 1; }
    class Reset extends Action.next({ type: "reset" } as const) { readonly type = Reset.type; }
    const step = (action: Add | Reset): number => (action.type === "add" ? action.amount : action.amount);`);
  expect(errors).toMatchObject([{ code: 2339, message: expect.stringContaining("'Reset'") }]);
});

it("adds a plugin's static to a library's own", () => {
  const errors = errorsBelow(
    "A plugin that adds a required static",
    "export { Scheduled };",
    `class Nightly extends library.Scheduled<string> { static cron = "@daily"; note = this.log("done"); }
    new Nightly().note satisfies string;
    // @ts-expect-error
    class Forgot extends library.Scheduled<string> {}`,
  );
  expect(errors).toEqual([]);
});

it("asks each level anew for its static", () => {
  const errors = errorsBelow(
    "A static that every level declares anew",
    "export { Dog, ownKind };",
    `const KindOfDog = library.Dog.next(library.ownKind);
    class Pug extends KindOfDog { static kind = "pug"; static peek = () => this.cache; }
    // @ts-expect-error
    class Stray extends KindOfDog {}
    class Unasked extends library.Dog {}`,
  );
  expect(errors).toEqual([]);
});

it("types the state that each subclass has for itself", () => {
  const errors = errorsBelow(
    "State that each subclass has for itself",
    "export { Model };",
    `class Post extends library.Model<string> { static { this.hooks.push("slug"); } }
    // @ts-expect-error
    Post.hooks.push(1);`,
  );
  expect(errors).toEqual([]);
});

it("copies a parent's state when a class first reads its own, at any depth", () => {
  const { User, Model } = runRecipe("State that each subclass has for itself", "{ User, Model }");
  class Admin extends User.next({ role: "admin" }) {}
  Model.hooks.push("late");
  expect(Admin.hooks).toEqual(["validate", "hashPassword"]);
});

it("catches at run time each missing static that the types let through", () => {
  const register = runRecipe("A check at run time", "register");
  const Task = library
    .Chainable(
      class {
        static queue = "default";
      },
    )
    .next(library.contract({ inherit: false }));
  class Mail extends Task {
    static queue = "mail";
  }
  class Linked extends Task.next({ queue: "linked" }) {}
  const missing = [
    Task,
    class extends Task {},
    class extends Mail {},
    class extends Task {
      static queue;
    },
    class extends Task {
      static set queue(_) {}
    },
    Linked,
  ];
  for (const found of missing)
    expect(() => register(found)).toThrow('has no static "queue" of its own');
  expect([register(Mail), register(library.adoptStatics(Linked))]).toEqual(["mail", "linked"]);
});

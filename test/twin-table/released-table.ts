// The declarations that each release gave test/released/sample.ts, used by an application with today's types.
import fs from "node:fs";
import path from "node:path";
import { errorsIn, exactHelper, writeFolder } from "./compile.ts";

const folder = path.join(import.meta.dirname, "../released");

/** What must hold for each export. A release is tried for those that it has. */
const uses: Record<string, string> = {
  Model: `const Users = Model.next({ table: "users", size: 20 } as const);
    exact<[typeof Users.size, keyof StaticsOf<typeof Users>], [20, "size" | "table"]>(true);
    new Users<string>().id satisfies string;
    // @ts-expect-error
    new Model();
    // @ts-expect-error
    Model.next({ table: 1 });`,
  Plain: `const Wide = Plain.with({ wide: true });
    exact<keyof InstanceType<typeof Wide>, "id">(true);`,
  Mixed: `const Twice = Mixed.next(Sized).next({ table: "t" });
    exact<[typeof Twice.size, InstanceType<typeof Twice>["at"]], [number, number]>(true);
    // @ts-expect-error
    new Mixed();`,
  Inline: `const Finished = Inline.next({ table: "t" });
    exact<InstanceType<typeof Finished>["id"], string>(true);
    // @ts-expect-error
    Inline.next({ table: 1 });`,
  Unset: `new (Unset.next({ tag: "a" }))<string>().id satisfies string;
    // @ts-expect-error
    new Unset();`,
  sized: `const Day = sized(Date).next({ zone: "utc" });
    exact<typeof Day.size, number>(true);`,
  Middle: `class Order extends Middle.next({ table: "orders" }) {}
    // @ts-expect-error
    class Forgot extends Middle {}`,
  CheckedMixed: `class User extends CheckedMixed<string> { static table = ""; static tag = ""; }
    // @ts-expect-error
    class Forgot extends CheckedMixed<string> { static table = ""; }
    class Between<Id> extends deferStatics(CheckedMixed)<Id> { static table = ""; }
    // @ts-expect-error
    class Untagged extends requireStatics(Between)<string> {}`,
  // Its declaration spells out the probes, which today's types have to recognise and take off.
  ByHand: `const Inlined = ByHand.next((parent) => class extends parent {});
    class Between extends deferStatics(ByHand) {}
    class Post extends Inlined { static table = ""; }
    // @ts-expect-error
    class Forgot extends Inlined {}
    // @ts-expect-error
    class Untitled extends requireStatics(Between) {}`,
  Soft: `class Post extends Soft<string> { static table = ""; static tag = ""; }
    // @ts-expect-error
    class Forgot extends Soft<string> { static table = ""; }`,
  // What `self` returns is `any` in a declaration file. Its type is checked with the rest of that file.
  Fluent: `const Users = Fluent.next({ table: "users" });
    exact<keyof StaticsOf<typeof Users>, "size" | "self" | "table">(true);
    Users.self();`,
  GuardedByHand: `class Order extends GuardedByHand.next({ table: "orders" }) {}
    exact<Order["at"], number>(true);
    // @ts-expect-error
    class Forgot extends GuardedByHand {}`,
  FinishedByHand: `class Order extends FinishedByHand {}
    exact<[typeof Order.table, Order["id"]], [string, number]>(true);`,
  undeclared: `// @ts-expect-error
    undeclared.length;
    undeclared?.length satisfies number | undefined;`,
  rulesOf: `const rules = rulesOf(Chainable(Date).next({ zone: "utc" }));
    exact<typeof rules, { zone: string }>(true);`,
  family: `const Routed = family<{ route: string }>();
    exact<typeof Routed.tag, string>(true);
    new (Routed.next({ route: "/" }))();
    // @ts-expect-error
    new Routed();`,
  checkedFamily: `const Routed = checkedFamily<{ route: string }>();
    class Home extends Routed { static route = "/"; }
    exact<Home["at"], number>(true);
    // @ts-expect-error
    class Forgot extends Routed {}
    // @ts-expect-error
    class Mistyped extends Routed { static route = 1; }`,
  soften: `const Between = soften(Chainable(Date).next(contract<{ table: string }>({ checkClasses: true })));
    class Post extends requireStatics(Between) { static table = ""; }
    exact<[Post["deleted"], ReturnType<Post["getTime"]>], [boolean, number]>(true);
    // @ts-expect-error
    class Forgot extends requireStatics(Between) {}`,
};

/** The exports of the sample that are chains. Each old one has to fit the same chain made today, and the reverse. */
const chains =
  "Model Plain Mixed Inline Unset Guarded Middle Checked CheckedMixed ByHand SoftBase Soft Fluent GuardedByHand FinishedByHand";

function fitsToday(name: string, release: string) {
  // docs/upgrading.md has this exception. 0.4 put the probe before the static's own type.
  const expectation = name === "ByHand" && release === "0.4" ? "// @ts-expect-error" : "";
  return `
    ${expectation}
    const fromOld: typeof today.${name} = ${name};
    ${expectation}
    const fromToday: typeof ${name} = today.${name};`;
}

export function compareReleases(dir: string, compiler: string) {
  const read = (file: string) => fs.readFileSync(path.join(folder, file), "utf8");
  const files: Record<string, string> = { exact: exactHelper };
  let compared = 0;
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith(".d.ts"))) {
    const release = file.replace(".d.ts", "");
    const declarations = (files[`${release}.d`] = read(file));
    // A mixin's class loses its `prototype` in a declaration file, so today's chains use the old file's mixin.
    files[`${release}-today`] = read("sample.ts").replace(
      /export const Sized = [^]*?\n {2}};/,
      `import { Sized } from "./${release}.js";`,
    );
    const programs = [
      ...Object.entries(uses),
      ...chains.split(" ").map((name) => [name, fitsToday(name, release)]),
    ];
    for (const [name, program] of programs) {
      if (!new RegExp(`^export declare (const|abstract class) ${name}\\b`, "m").test(declarations))
        continue;
      files[`${release}-${name}-${compared++}`] =
        `import { Chainable, contract, deferStatics, requireStatics, type StaticsOf } from "constructor-chain";
        import * as today from "./${release}-today.js";
        import { ${name}, Sized } from "./${release}.js"; ${program}`;
    }
  }
  const errors = errorsIn(writeFolder(dir, files), compiler, { noEmit: true });
  return { surprises: errors.map(({ text }) => text), compared };
}

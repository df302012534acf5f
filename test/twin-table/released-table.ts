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
};

export function compareReleases(dir: string, compiler: string) {
  const files: Record<string, string> = { exact: exactHelper };
  let compared = 0;
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith(".d.ts"))) {
    const release = file.replace(".d.ts", "");
    const declarations = fs.readFileSync(path.join(folder, file), "utf8");
    files[`${release}.d`] = declarations;
    for (const [name, use] of Object.entries(uses)) {
      if (!new RegExp(`^export declare (const|abstract class) ${name}\\b`, "m").test(declarations))
        continue;
      files[`${release}-${name}`] =
        `import { deferStatics, requireStatics, type StaticsOf } from "constructor-chain";
        import { ${name}, Sized } from "./${release}.js"; ${use}`;
      compared += 1;
    }
  }
  const errors = errorsIn(writeFolder(dir, files), compiler, { noEmit: true });
  return { surprises: errors.map(({ text }) => text), compared };
}

import { BaseModel, beforeSave } from "@adonisjs/lucid/orm";
import { adoptStatics, Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import { Archived, Audited } from "./mixin.js";

const Model = Chainable(BaseModel, { plainInstances: true })
  // `boot` makes up a table for any class that has none of its own.
  .next((parent) => ({
    // A key that a link has is adopted, even where a class body gave it its value.
    table: parent.table,
    boot(): void {
      adoptStatics(this);
      parent.boot.call(this);
    },
  }))
  // `BaseModel` declares `table`, which would meet an ordinary contract.
  .next(contract<{ table: string }>({ checkClasses: true, inherit: false }));

export class User extends Model.next({ table: "app_users" } as const)
  .next(Archived)
  .next(Audited) {
  declare id: number;
  declare email: string;
}

class TitledBase extends deferStatics(Model) {
  declare title: string;

  @beforeSave()
  static trim(row: TitledBase) {
    row.title = row.title.trim();
  }
}
const Titled = requireStatics(TitledBase);

export class Post extends Titled {
  static override table = "articles";
  declare id: number;
}

export class Page extends Titled.next({ table: "site_pages" }) {}

export class Draft extends Post {}
export class Admin extends User {}

export const Replica = Post.next({ name: "Replica", connection: "replica" });

export function mistakes() {
  // @ts-expect-error it forgot `table`
  class Forgot extends Titled {}
  return Forgot.name;
}

import { BaseModel } from "@adonisjs/lucid/orm";
import { adoptStatics, Chainable, contract } from "constructor-chain";
import { Archived, Audited } from "./mixin.js";

const Model = Chainable(BaseModel, { plainInstances: true })
  // `boot` makes up a table for any class that has none of its own.
  .next((parent) => ({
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

export class Post extends Model {
  static override table = "articles";
  declare id: number;
  declare title: string;
}

export function mistakes() {
  // @ts-expect-error it forgot `table`, and Lucid would make one up
  class Forgot extends Model {}
  return Forgot.name;
}

import { BaseModel, beforeSave } from "@adonisjs/lucid/orm";
import { Archived, Audited } from "./mixin.js";

class Users extends BaseModel {
  static override readonly table = "app_users";
}

export class User extends Audited(Archived(Users)) {
  // Lucid makes up a table for a class that has none of its own.
  static override readonly table = Users.table;
  declare id: number;
  declare email: string;
}

class Titled extends BaseModel {
  declare title: string;

  @beforeSave()
  static trim(row: Titled) {
    row.title = row.title.trim();
  }
}

export class Post extends Titled {
  static override table = "articles";
  declare id: number;
}

export class Page extends Titled {
  static override table = "site_pages";
}

export class Draft extends Post {}
export class Admin extends User {}

export class Replica extends Post {
  static override connection = "replica";
}

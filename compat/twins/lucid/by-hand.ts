import { BaseModel } from "@adonisjs/lucid/orm";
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

export class Post extends BaseModel {
  static override table = "articles";
  declare id: number;
  declare title: string;
}

import { BaseModel } from "@adonisjs/lucid/orm";
import { Archived } from "./mixin.js";

export class User extends Archived(BaseModel) {
  static override table = "app_users";
  declare id: number;
  declare email: string;
}

export class Post extends BaseModel {
  static override table = "articles";
  declare id: number;
  declare title: string;
}

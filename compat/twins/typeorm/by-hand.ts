import { BaseEntity } from "typeorm";

export abstract class Keyed extends BaseEntity {
  declare id: number;
}

export class Post extends Keyed {
  static route = "/posts";
  declare title: string;
}

export class Draft extends Post {
  static override route = "/drafts";
}

export class Archived extends Post {
  static override route = "/archive";
}

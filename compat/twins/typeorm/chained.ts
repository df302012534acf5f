import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import { BaseEntity } from "typeorm";

const Routed = Chainable(BaseEntity, { plainInstances: true }).next(
  contract<{ route: string }>({ checkClasses: true }),
);

export abstract class Keyed extends deferStatics(Routed) {
  declare id: number;
}

export class Post extends requireStatics(Keyed).next({ route: "/posts" }) {
  declare title: string;
}

export class Draft extends Post {
  static override route = "/drafts";
}

// TypeORM names a table after the class, and a link without a name would share that of `Post`.
export const Archived = Post.next({ name: "Archived", route: "/archive" });

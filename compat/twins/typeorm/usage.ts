import {
  Column,
  DataSource,
  Entity,
  type FindOptionsWhere,
  Like,
  PrimaryGeneratedColumn,
} from "typeorm";
import { Post } from "./classes.js";
import { startDatabase } from "./database.js";

// The decorators, applied by hand so that the twins need no compiler option.
PrimaryGeneratedColumn()(Post.prototype, "id");
Column("text")(Post.prototype, "title");
Entity()(Post);

const { url, stop } = await startDatabase();
const source = new DataSource({
  type: "postgres",
  url,
  poolSize: 1,
  entities: [Post],
  synchronize: true,
});
await source.initialize();

await Post.create({ title: "Chains" }).save();
await Post.insert({ title: "Classes" });
const where: FindOptionsWhere<Post> = { title: Like("Cha%") };
console.log(JSON.stringify({ route: Post.route, found: await Post.findBy(where) }));

await source.destroy();
await stop();

// @ts-expect-error no such column
export const mistake: FindOptionsWhere<Post> = { heading: "Chains" };

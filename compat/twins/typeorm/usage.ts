import {
  Column,
  DataSource,
  Entity,
  type FindOptionsWhere,
  Like,
  PrimaryGeneratedColumn,
} from "typeorm";
import { Archived, Draft, Keyed, Post } from "./classes.js";
import { startDatabase } from "./database.js";

// The decorators, applied here once for both twins.
PrimaryGeneratedColumn()(Keyed.prototype, "id");
Column("text")(Post.prototype, "title");
const entities = [Post, Draft, Archived];
for (const entity of entities) Entity()(entity);

const { url, stop } = await startDatabase();
const source = new DataSource({
  type: "postgres",
  url,
  poolSize: 1,
  entities,
  synchronize: true,
});
await source.initialize();

await Post.create({ title: "Chains" }).save();
await Post.insert({ title: "Classes" });
const where: FindOptionsWhere<Post> = { title: Like("Cha%") };
await Archived.create({ title: "Chapter" }).save();
const tables = entities.map((entity) => {
  const { tableName, columns } = source.getMetadata(entity);
  return [entity.route, tableName, ...columns.map(({ propertyName }) => propertyName)];
});
console.log(JSON.stringify({ tables, found: await Post.findBy(where) }));

await source.destroy();
await stop();

// @ts-expect-error no such column
export const mistake: FindOptionsWhere<Post> = { heading: "Chains" };

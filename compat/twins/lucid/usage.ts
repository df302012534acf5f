import { Application } from "@adonisjs/core/app";
import { Emitter } from "@adonisjs/core/events";
import { Logger } from "@adonisjs/core/logger";
import { Database } from "@adonisjs/lucid/database";
import { BaseModel, column } from "@adonisjs/lucid/orm";
import { startDatabase } from "./database.js";
import { Admin, Draft, Page, Post, Replica, User } from "./classes.js";

// The decorators of the columns, applied here once for both twins.
column({ isPrimary: true })(User.prototype, "id");
column()(User.prototype, "email");
column({ isPrimary: true })(Post.prototype, "id");
column()(Post.prototype, "title");

const { url, stop } = await startDatabase();
const database = new Database(
  {
    connection: "pg",
    connections: { pg: { client: "pg", connection: url, pool: { min: 1, max: 1 } } },
  },
  new Logger({ enabled: false }),
  new Emitter(new Application(new URL(".", import.meta.url), { environment: "test" })),
);
BaseModel.useAdapter(database.modelAdapter());
await database.rawQuery(
  "create table app_users (id serial primary key, email text, archived boolean)",
);
await database.rawQuery("create table articles (id serial primary key, title text)");

await User.create({ email: "ada@example.com", archived: false });
await Post.create({ title: " Chains " });
const ada = await User.findByOrFail("email", "ada@example.com");
await ada.archive();

const tableOf = (model: typeof BaseModel) => {
  model.boot();
  return model.table;
};

console.log(
  JSON.stringify({
    read: [ada.email satisfies string, (await Post.firstOrFail()).title],
    tables: [User, Post, Page].map(tableOf),
    tablesBelow: [Admin, Draft, Replica].map(tableOf),
    users: await database.from("app_users"),
    articles: await database.from("articles"),
  }),
);

await database.manager.closeAll();
await stop();

// The mixins leave the narrowed static above them as it is.
User.table satisfies "app_users";
User.auditLog satisfies string;

export function mistakes() {
  // @ts-expect-error no such column
  User.create({ mail: "ada@example.com" });
}

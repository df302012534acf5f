import { DataTypes, type InferAttributes, Op, Sequelize } from "sequelize";
import { Archived, Guest, User } from "./classes.js";
import { startDatabase } from "./database.js";

const { url, stop } = await startDatabase();
const sequelize = new Sequelize(url, {
  logging: false,
  pool: { max: 1 },
});

const columns = () => ({
  id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true },
  email: DataTypes.STRING,
  admin: DataTypes.BOOLEAN,
});
User.init(columns(), { sequelize, tableName: User.table, timestamps: false });
Guest.init(columns(), { sequelize, tableName: Guest.table, timestamps: false });
Archived.init(columns(), { sequelize, tableName: Archived.table, timestamps: false });
await sequelize.sync();

const ada = await User.create({ email: "ada@example.com", admin: false });
await User.create({ email: "bob@example.com", admin: false });
await Archived.create({ email: "old@example.com", admin: true });
await ada.update({ admin: true });
await User.update({ email: "rob@example.com" }, { where: { email: { [Op.like]: "bob%" } } });

const admins = await User.findAll({ where: { admin: true } });
const rows: InferAttributes<User>[] = await User.findAll({ raw: true, order: ["id"] });
console.log(
  JSON.stringify({
    admins: admins.map(({ email }) => email),
    rows,
    models: Object.entries(sequelize.models).map(([name, model]) => [name, model.getTableName()]),
  }),
);

await sequelize.close();
await stop();

export function mistakes() {
  // @ts-expect-error `email` is required
  User.create({ admin: true });
  // @ts-expect-error no such column
  User.findAll({ where: { mail: "ada@example.com" } });
}

import {
  type CreationOptional,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
} from "sequelize";

abstract class Keyed<Attributes extends {}, Creation extends {}> extends Model<
  Attributes,
  Creation
> {
  declare id: CreationOptional<number>;
}

export class User extends Keyed<InferAttributes<User>, InferCreationAttributes<User>> {
  static readonly table: string = "users";
  declare email: string;
  declare admin: boolean;
}

export class Guest extends User {
  static override readonly table = "guests";
}

export class Archived extends User {
  static override readonly table = "archived";
}

import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import {
  type CreationOptional,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
} from "sequelize";

const Entity = Chainable(Model, { plainInstances: true }).next(
  contract<{ table: string }>({ checkClasses: true }),
);

abstract class KeyedBase<Attributes extends {}, Creation extends {}> extends deferStatics(Entity)<
  Attributes,
  Creation
> {
  declare id: CreationOptional<number>;
}
const Keyed = requireStatics(KeyedBase);

// The base's type arguments go after the last link.
export class User extends Keyed.next({ table: "users" })<
  InferAttributes<User>,
  InferCreationAttributes<User>
> {
  declare email: string;
  declare admin: boolean;
}

export class Guest extends User {
  static override readonly table = "guests";
}

// Sequelize keeps its models by name, and a link without one would replace `User`.
export const Archived = User.next({ name: "Archived", table: "archived" });

// @ts-expect-error the contract binds the models
User.next({ table: 1 });

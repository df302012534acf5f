import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import knex from "knex";
import { Model, type RelationMappings } from "objection";

export const Entity = Chainable(Model, { plainInstances: true })
  // Objection declares `tableName`, which would meet an ordinary contract.
  .next(contract<{ tableName: string }>({ checkClasses: true, inherit: false }))
  .next({
    column(name: string): string {
      return `${this.tableName}.${name}`;
    },
  });

// A class that several models share. It leaves `tableName` to them.
export abstract class NamedBase extends deferStatics(Entity) {
  declare name: string;
}
export const Named = requireStatics(NamedBase);

export class Pet extends Named {
  static override tableName = "pets";
  static override relationMappings = (): RelationMappings => ({
    owner: {
      relation: Model.BelongsToOneRelation,
      modelClass: Person,
      join: { from: Pet.column("ownerId"), to: Person.column("id") },
    },
  });

  declare owner?: Person;
}

// @ts-expect-error it forgot `tableName`
export class Toy extends Named {}

// A link can supply the statics too.
export class Person extends Named.next({
  tableName: "people",
  relationMappings: () => ({
    pets: {
      relation: Model.HasManyRelation,
      modelClass: Pet,
      join: { from: Person.column("id"), to: Pet.column("ownerId") },
    },
  }),
} as const) {
  declare pets?: Pet[];
}

// A model can be chained on, like any other class in a chain.
export const PersonByEmail = Person.next({ idColumn: "email" } as const);

PersonByEmail.tableName satisfies "people";

// With no connection, knex only builds the SQL.
Model.knex(knex({ client: "pg" }));

console.log(Person.query().insert({ name: "Ada" }).toKnexQuery().toString());
console.log(Person.relatedQuery("pets").for(1).where("name", "Puff").toKnexQuery().toString());
console.log(Pet.query().joinRelated("owner").select("owner.name").toKnexQuery().toString());
console.log(PersonByEmail.query().findById("ada@example.com").toKnexQuery().toString());

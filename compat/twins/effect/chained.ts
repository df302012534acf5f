import { Chainable, contract } from "constructor-chain";
import { Context, Data, Schema } from "effect";

// Each base is typed by an interface, and the first two are told which class will extend them.
export class Mailer extends Chainable(
  Context.Service<Mailer, { send(to: string): string }>()("Mailer"),
).next({ channel: "mail" } as const) {}

export class User extends Chainable(Schema.Class<User>("User")({ email: Schema.String }))
  .next(contract<{ table: string }>())
  .next({ table: "users" } as const) {
  get domain() {
    return this.email.split("@")[1];
  }
}

export class Bounced extends Chainable(Data.TaggedError("Bounced")).next({ status: 422 } as const)<{
  to: string;
}> {}

import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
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

export class Admin extends User {
  static readonly role = "admin";
}

export const Guest = User.next({ role: "guest" } as const);

const Failure = Chainable(Data.TaggedError("Bounced")).next(
  contract<{ status: number }>({ checkClasses: true }),
);

abstract class Undelivered extends deferStatics(Failure)<{ to: string }> {
  get reason() {
    return `bounced "${this.to}"`;
  }
}

export class Bounced extends requireStatics(Undelivered) {
  static readonly status = 422;
}

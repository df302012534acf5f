import { Context, Data, Schema } from "effect";

export class Mailer extends Context.Service<Mailer, { send(to: string): string }>()("Mailer") {
  static readonly channel = "mail";
}

export class User extends Schema.Class<User>("User")({ email: Schema.String }) {
  static readonly table = "users";
  get domain() {
    return this.email.split("@")[1];
  }
}

export class Admin extends User {
  static readonly role = "admin";
}

export class Guest extends User {
  static readonly role = "guest";
}

abstract class Undelivered extends Data.TaggedError("Bounced")<{ to: string }> {
  get reason() {
    return `bounced "${this.to}"`;
  }
}

export class Bounced extends Undelivered {
  static readonly status = 422;
}

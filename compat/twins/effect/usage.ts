import { Effect, Schema } from "effect";
import { Admin, Bounced, Guest, Mailer, User } from "./classes.js";

const user = Schema.decodeUnknownSync(User)({ email: "ada@example.com" });
const welcome = (to: string) =>
  Effect.gen(function* () {
    const mailer = yield* Mailer;
    if (to === "") return yield* new Bounced({ to });
    return mailer.send(to);
  }).pipe(
    Effect.catchTag("Bounced", ({ reason }) => Effect.succeed(reason)),
    Effect.provideService(Mailer, { send: (to) => `sent to ${to}` }),
    Effect.runSync,
  );

const statics: ["mail", "users", 422] = [Mailer.channel, User.table, Bounced.status];
const below = [Admin, Guest].map((Role) => {
  const decoded = Schema.decodeUnknownSync(Role)({ email: "bob@example.com" });
  return [
    Role.role,
    Role.table,
    Role.identifier,
    decoded.domain,
    new Role(decoded) instanceof Role,
  ];
});
console.log(
  JSON.stringify([
    welcome(user.email),
    welcome(""),
    user instanceof User,
    user.domain,
    statics,
    below,
  ]),
);

export function mistakes() {
  // @ts-expect-error `email` is required
  new User({});
  // @ts-expect-error the service has not been provided
  Effect.runSync(Mailer.use((mailer) => Effect.succeed(mailer.send("ada"))));
}

import { hasMixin, Mixin } from "ts-mixer";
import { Admins, Guests, Users } from "./classes.js";

class Stamped {
  static clock = "utc";
  createdAt = 1;
}
class Mixed extends Mixin(Users, Stamped) {}

const mixed = new Mixed();
const below = [Mixin(Admins, Stamped), Mixin(Guests, Stamped)].map(({ table, ttl }) => [
  table,
  ttl,
]);
console.log(
  JSON.stringify([
    Mixed.table,
    Mixed.ttl,
    Mixed.clock,
    mixed.id,
    mixed.createdAt,
    hasMixin(mixed, Users),
    below,
  ]),
);

import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";

class Row {
  id = 7;
}
const Model = Chainable(Row).next(contract<{ table: string }>({ checkClasses: true }));
class Cached extends deferStatics(Model) {
  static ttl = 5;
}
export class Users extends requireStatics(Cached).next({ table: "users" }) {}
export class Admins extends Users {
  static override table = "admins";
}
export const Guests = Users.next({ ttl: 1 });

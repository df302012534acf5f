class Row {
  id = 7;
}
class Cached extends Row {
  static ttl = 5;
}
export class Users extends Cached {
  static table = "users";
}
export class Admins extends Users {
  static override table = "admins";
}
export class Guests extends Users {
  static override ttl = 1;
}

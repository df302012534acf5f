import { Chainable, contract } from "constructor-chain";

// A class below a class that met `inherit: false`.
{
  class Box {
    static table = "";
    protected static salt = 1;
  }
  const Checked = Chainable(Box).next(
    contract<{ table: string }>({ checkClasses: true, inherit: false }),
  );
  class User extends Checked {
    static table = "users";
  }
  class Admin extends User.next({ role: "admin" }) {}
  // @ts-expect-error it forgot `table`
  class Forgot extends Checked {}
}

// An unset static stays unset below a class, where nothing shows that it was supplied.
{
  class Middle extends Chainable(Date).next(contract<{ now(): number }>({ inherit: false })) {}
  // @ts-expect-error `now` is still unset
  new (Middle.next({}))();
}

// A documented limit: a contract with only optional statics does not check a class.
class Sized extends Chainable(Date).next(contract<{ size?: number }>({ checkClasses: true })) {
  static size = "";
}

// Without `strictNullChecks` no `undefined` shows that a static is missing, so `deferStatics` gives it the mark.
import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";

// Only a contract that checks classes can tell that a class body has supplied it since. Any other goes without the mark.
const Model = Chainable(Date).next(contract<{ table: string }>());
class Post extends deferStatics(Model) {
  static table = "posts";
}
new (Post.next({}))();
class Forgot extends deferStatics(Model) {}
// @ts-expect-error it lacks `table`
new (Forgot.next({}))();

// A documented limit: an optional declaration in a shared base class ends the check.
const Checked = Chainable(Date).next(contract<{ table: string }>({ checkClasses: true }));
class Silent extends deferStatics(Checked) {}
// @ts-expect-error it forgot `table`
class Asked extends requireStatics(Silent) {}
class Declaring extends deferStatics(Checked) {
  static table?: string;
}
class Unasked extends requireStatics(Declaring) {}

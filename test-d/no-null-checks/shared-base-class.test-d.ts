// Without `strictNullChecks` no `undefined` shows that a static is missing, so `deferStatics` marks it as unset.
import { Chainable, contract, deferStatics } from "constructor-chain";

// Only a contract that checks classes can tell that a class body has supplied it since. Any other goes unmarked.
const Model = Chainable(Date).next(contract<{ table: string }>());
class Post extends deferStatics(Model) {
  static table = "posts";
}
new (Post.next({}))();
class Forgot extends deferStatics(Model) {}
// @ts-expect-error it lacks `table`
new (Forgot.next({}))();

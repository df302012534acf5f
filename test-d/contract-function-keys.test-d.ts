/* eslint-disable @typescript-eslint/no-unsafe-function-type -- that very type is under test */
// A contract whose keys are among those that every function has.
import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
import { expectTypeOf } from "expect-type";

export class Row {}
export const Root = Chainable(Row);
export const on = { checkClasses: true } as const;

// No class can read the `arguments` or `caller` that it inherits, so those are missing.
export const Command = Root.next(contract<{ name: string; arguments: string[] }>(on));
export class Copy extends Command {
  static arguments = ["from", "to"];
}
// @ts-expect-error it forgot `arguments`
class Forgot extends Command {}
// @ts-expect-error not a list
class Counted extends Command {
  static arguments = 1;
}
// @ts-expect-error `caller` is missing, without `checkClasses` too
new (Root.next(contract<{ caller: Function }>()))();

// The others are there, and a class that declares one is held to the contract's type.
export class Named extends Copy {
  static name = "copy";
}
// @ts-expect-error not a string
class Numbered extends Copy {
  static name = 1;
}
export const Bound = Root.next(
  contract<{ length: number; toString(): string; bind(to: Row): void }>(on),
);
export class Unbound extends Bound {}
Bound.toString = () => "bound";
// @ts-expect-error it is read-only, as on any function
Bound.length = 1;
// @ts-expect-error not a number
class Long extends Bound {
  static length = "long";
}
// @ts-expect-error not a function
class Binding extends Bound {
  static bind = 1;
}

// That holds below an inline mixin and a shared base class, which may leave `arguments` out.
export const Mixed = Command.next((parent) => class extends parent {});
export class Between extends deferStatics(Mixed) {}
export class Move extends requireStatics(Between) {
  static arguments = ["to"];
}
// @ts-expect-error it forgot `arguments`
class Stay extends requireStatics(Between) {}
// @ts-expect-error not a string
class Early extends deferStatics(Command) {
  static name = 1;
}

// A link or a mixin may give one its own type.
export const Renamed = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    static name = "renamed";
  };
expectTypeOf(Copy.next({ name: "Paste" } as const).name).toEqualTypeOf<"Paste">();
expectTypeOf(Copy.next(Renamed).name).toEqualTypeOf<string>();

// A wider type in the contract does not widen the chain's.
expectTypeOf(Root.next(contract<{ name: string | symbol }>(on)).name).toEqualTypeOf<string>();

// A `Shape` that extends `Function` asks for nothing by that.
export interface RowClass extends Function {
  table: string;
}
export const Tabled = Root.next(contract<RowClass>(on));
export class User extends Tabled {
  static table = "users";
}
expectTypeOf(new (Tabled.next({ table: "t" }).bind(null))()).toExtend<Row>();
expectTypeOf(User.bind).toEqualTypeOf(Row.bind);

// A `call` of the contract's own needs `inherit: false`.
export const Service = Root.next(
  contract<{ call(text: string): number }>({ ...on, inherit: false }),
);
export class Measure extends Service {
  static call = (text: string) => text.length;
}
// @ts-expect-error it forgot `call`
class Idle extends Service {}

// Beside a static whose type is generic, the keys of a function are still known.
export const routed = <Route extends string>(route: Route) =>
  Root.next({ route })
    .next(contract<{ route: string; name: string }>(on))
    .next((parent) => class extends parent {});
expectTypeOf(routed("/").route).toEqualTypeOf<"/">();

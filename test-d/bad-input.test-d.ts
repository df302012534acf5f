import { branches, Chainable, staticsOf } from "constructor-chain";

export class Plain {}
declare class Sealed {
  private constructor();
}
const Root = Chainable(Plain);

// @ts-expect-error not a constructor
Chainable(() => 1);
// @ts-expect-error not a constructor
Chainable(undefined);
// @ts-expect-error `extends` refuses a private constructor
Chainable(Sealed);
// @ts-expect-error not a key
Chainable(Plain, 1);
// @ts-expect-error every class has a `name`
Chainable(Plain, "name");

// @ts-expect-error reserved
Root.next({ next: 1 });
// @ts-expect-error reserved, whatever the value
Root.next({ next: undefined });
// @ts-expect-error reserved
Root.next({ prototype: {} });
// @ts-expect-error reserved, whatever the value
Root.next({ prototype: undefined });
// @ts-expect-error reserved, whatever the value and the form
Root.next(() => ({ prototype: undefined }));
// @ts-expect-error reserved, in the callback form too
Root.next(() => ({ next: 1 }));

// @ts-expect-error not a plain object
Root.next(null);
// @ts-expect-error not a plain object
Root.next("text");
// @ts-expect-error not a plain object
Root.next([1]);
// @ts-expect-error not a plain object
Root.next(new Map());
// @ts-expect-error not a plain object
Root.next(new Date());
// @ts-expect-error not a plain object
Root.next(/a/);
// @ts-expect-error a class
Root.next(Plain);
// @ts-expect-error a promise
Root.next(async () => ({ a: 1 }));
// @ts-expect-error nothing returned
Root.next(() => {});
// @ts-expect-error no link
Root.next();
// @ts-expect-error one link at a time
Root.next({}, {});

const { next } = Root;
// @ts-expect-error detached
next({});

// @ts-expect-error not a chain
staticsOf(Plain);
// @ts-expect-error not a chain
branches(Plain, ["a"]);
// @ts-expect-error reserved
branches(Root, ["a", "next"]);
// @ts-expect-error reserved
branches(Root, ["prototype"], () => 1);

declare const Untyped: { new (): object; next: ReturnType<typeof JSON.parse>; prototype: object };
// @ts-expect-error a static typed `any` is no chain method
staticsOf(Untyped);

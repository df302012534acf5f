/**
 * An example for each limit whose page has none, by its heading. Each shows the limit and, mostly, the way
 * round. pins.test.ts compiles them as it would a block in the docs, and runs those that state a result.
 */
export const examples: Record<string, string> = {
  "A mixin's statics are not adopted": `
    const Archived = <Base extends new (...args: any[]) => object>(base: Base) =>
      class extends base {
        static table = "archive";
      };
    const Mixed = Chainable(class {}).next(Archived);

    class Missed extends Mixed {}
    Object.hasOwn(adoptStatics(Missed), "table"); // false

    class Found extends Mixed.next((parent) => ({ table: parent.table })) {}
    Object.hasOwn(adoptStatics(Found), "table"); // true`,

  "What a contract does not check": `
    class Post extends Chainable(class {}).next(contract<{ table: string }>()) {}
    new Post(); // compiles
    // @ts-expect-error Property 'table' is missing
    Post satisfies { table: string };`,

  "A retyped static seen by an earlier method": `
    const Sized = Chainable(class {}).next(contract<{ size: number }>()).next({ size: 1, double() { return this.size * 2; } });
    // @ts-expect-error without the contract this compiles
    Sized.next({ size: "large" });`,

  "A shared mutable value": `
    const Command = Chainable(class {}).next({ hooks: ["init"] });
    const Deploy = Command.next((parent) => ({ hooks: [...parent.hooks, "auth"] }));`,

  "A link that departs from the base's type": `
    class Relation {
      static kind: "one" | "many" = "one";
      declare static legacy: never;
    }
    const Loose = Chainable(Relation).next({ kind: "many" });
    // @ts-expect-error \`kind\` is a \`string\`
    Loose satisfies typeof Relation;
    Loose.next({ legacy: true }); // compiles

    const Checked = Chainable(Relation).next(contract<typeof Relation>());
    Checked.next({ kind: "many" }) satisfies typeof Relation;
    // @ts-expect-error 'legacy' must have the type that the contract gives it.
    Checked.next({ legacy: true });`,

  "A link has its parent's name": `
    class User extends Chainable(class {}) {}
    const Archived = User.next({ name: "Archived" });`,

  "Members that a contract declares": `
    const Model = Chainable(class {}).next(contract<{ table: string; label(): string }>());

    Model.next({
      table: "users",
      quoted() {
        return \`"\${this.table}"\`;
      },
      label() {
        // @ts-expect-error \`this\` has no \`quoted\` yet. With \`label(): string\` it has.
        return this.quoted();
      },
    });`,

  "A mixin constrained by a whole class": `
    class Entity {
      static table = "";
      static find() {}
      id = 0;
      constructor(..._: any[]) {}
    }
    const Archived = <Base extends typeof Entity>(base: Base) =>
      class extends base {
        static override table = "archive";
      };
    const Users = Chainable(Entity).next({ table: "users" } as const);
    Users.next(Archived).table satisfies "users"; // "archive"`,

  "Mapped types over an instance": `
    class Row {
      id = 0;
    }
    class Branded extends Chainable(Row).next(contract<{ table: string }>()) {}
    // @ts-expect-error a literal's \`constructor\` does not meet the contract
    const wrong: Partial<Branded> = { id: 1 };

    class Plain extends Chainable(Row, { plainInstances: true }).next(contract<{ table: string }>()) {}
    const right: Partial<Plain> = { id: 1 };`,

  "An abstract base, and a base's type arguments": `
    abstract class Job<Payload> {
      declare payload: Payload;
    }
    const Queued = Chainable(Job).next({ queue: "mail" });
    // @ts-expect-error still abstract
    new Queued();

    class Mail extends Queued<{ to: string }> {}
    new Mail().payload.to satisfies string;`,

  "A generic base whose static is retyped": `
    class Box<Value> {
      static size: number | "auto" = 0;
      constructor(readonly value: Value) {}
    }
    const Narrowed = Chainable(Box).next({ size: "auto" } as const);
    new Narrowed("text").value satisfies string;

    // @ts-expect-error without \`as const\` it is a \`string\`, which retypes it
    new (Chainable(Box).next({ size: "auto" }))("text").value satisfies string;

    const Retyped = Chainable(Box).next({ size: true });
    // @ts-expect-error \`value\` is \`unknown\`
    new Retyped("text").value satisfies string;`,

  "A static retyped below a declared class": `
    class Widget {
      protected static finalize() {}
    }
    class Card extends Chainable(Widget).next({ tag: "x-card" } as const) {}
    class WideCard extends Card.next({ tag: "x-wide-card" } as const) {}
    // @ts-expect-error Property 'finalize' is missing
    WideCard satisfies typeof Widget;

    class Panel extends Chainable(Widget).next({ tag: "x-panel" }) {}
    class WidePanel extends Panel.next({ tag: "x-wide-panel" } as const) {}
    WidePanel satisfies typeof Widget;`,

  "A class body below `inherit: false`": `
    class Box<Value> {
      protected static salt = 1;
      static tag = "box";
      declare value: Value;
    }
    const Strict = Chainable(Box).next(contract<{ tag: string }>({ inherit: false }));

    // @ts-expect-error TS2508
    class Lost extends Strict<string> {}
    class Kept extends Strict.next({ tag: "kept" })<string> {}

    abstract class Below extends Strict {}
    // @ts-expect-error Property 'salt' is missing
    Below.next({ tag: "late" }) satisfies typeof Box;

    abstract class Above<Value> extends Box<Value> {}
    const Later = Chainable(Above).next(contract<{ tag: string }>({ inherit: false }));
    Later.next({ tag: "late" }) satisfies typeof Above;`,

  "Protected members in a link": `
    class Vault {
      protected static salt = 1;
      protected constructor() {}
    }
    Chainable(Vault).next({
      open() {
        // @ts-expect-error both are protected
        return [this.salt, new this()];
      },
    });
    class Bank extends Chainable(Vault) {
      static open() {
        return [this.salt, new this()];
      }
    }`,

  "A static that a mixin needs": `
    type Class<Instance = object> = new (...args: any[]) => Instance;
    const Labelled = <Base extends Class & { table: string }>(base: Base) =>
      class extends base {
        label = base.table;
      };
    const Annotated = <Base extends Class & { table: string }>(
      base: Base,
    ): Base & Class<{ label: string }> => Labelled(base);

    const Users = Chainable(Date).next({ table: "users" } as const);
    // @ts-expect-error it is a \`string\` now
    Users.next(Labelled).table satisfies "users";
    Users.next(Annotated).table satisfies "users";`,

  "Static `#private` fields": `
    class Registry {
      static #count = 0;
      static count() {
        return Registry.#count;
      }
    }
    Chainable(Registry).count();`,

  "A base typed `any`": `
    declare const Untyped: any;
    Chainable(Untyped).next(contract<{ table: string }>()).next({ table: 1 }); // compiles

    const Model = Chainable(Untyped as new (...args: any[]) => any).next(contract<{ table: string }>());
    // @ts-expect-error 'table' must have the type that the contract gives it.
    Model.next({ table: 1 });`,

  "A constant list over a mutable one": `
    class Command {
      static hooks: string[] = [];
    }
    const Deploy = Chainable(Command).next({ hooks: ["init"] } as const);
    Deploy.hooks.pop(); // compiles, and the type still says ["init"]`,

  "A narrowed static of a base that is not rebuilt": `
    class Command {
      private static version = 1;
      static flags: Record<string, boolean> = {};
    }
    const flags = { loud: true };
    const Hello = Chainable(Command).next({ flags });

    Hello.flags.misspelt; // compiles
    // @ts-expect-error the constant has no index signature
    flags.misspelt;`,

  "A getter beside a spread": `
    const defaults = { size: 1 };
    const Sized = Chainable(class {})
      .next(defaults)
      .next({
        get double(): number {
          return this.size * 2;
        },
      });
    Sized.next({ size: 4 }).double; // 8`,

  "A generic contract": `
    function family<Shape extends { version: number }>() {
      return Chainable(class {})
        .next(contract<{ version: number }>())
        .next({ version: 1 })
        .next(contract<Shape>());
    }
    const Second = family<{ version: 2 }>(); // compiles
    Second.version; // 1

    abstract class Row<Id> { protected static cache = 0; declare id: Id; }
    function models<Shape extends object>() {
      abstract class Soft<Id> extends Row<Id> { protected deleted = false; }
      return Chainable(Soft).next(contract<Shape>({ checkClasses: true }));
    }
    class Post extends models<{ table: string }>()<string> { static table = "posts"; }
    // @ts-expect-error it forgot \`table\`
    class Draft extends models<{ table: string }>()<string> {}

    function deferred<Shape extends object>() {
      class Soft extends deferStatics(Chainable(Date).next(contract<Shape>({ checkClasses: true }))) {}
      // @ts-expect-error TS2345
      return requireStatics(Soft);
    }`,

  "A contract that is a union": `
    type Source = { kind: "file"; path: string } | { kind: "url"; href: string };
    const Local = Chainable(class {})
      .next(contract<Source>())
      .next({ kind: "file" });

    new Local(); // compiles
    // @ts-expect-error \`path\` is missing
    Local satisfies Source;`,

  "What an abstract contract does not refuse": `
    const Model = Chainable(class {}).next(contract<{ table: string }>({ abstract: true }));
    abstract class Stamped extends Model {}
    class Order extends Stamped.next({ table: "orders" }) {}

    class Hidden extends Order.next(contract<{ route: string }>({ abstract: true })) {} // compiles
    // @ts-expect-error \`route\` is missing
    Hidden satisfies { route: string };

    abstract class Declaring extends Model {
      declare static table: string;
    }
    class Forgot extends Declaring.next({}) {} // compiles

    const Tagged = Chainable(class { static tag?: string; }).next(
      contract<{ tag: string | undefined }>({ abstract: true, inherit: false }),
    );
    // @ts-expect-error the guard is on
    class Direct extends Tagged.next({}) {}
    abstract class Between extends Tagged {}
    class Untagged extends Between.next({}) {} // compiles`,

  "A mixin's optional static": `
    type Class = new (...args: any[]) => object;
    const Optional = <Base extends Class>(base: Base) =>
      class extends base {
        static size?: number = 50;
      };
    const Declared = <Base extends Class>(base: Base) =>
      class extends base {
        static size: number | undefined = 50;
      };

    const Small = Chainable(class {}).next({ size: 10 } as const);
    Small.next(Optional).size satisfies 10; // 50
    // @ts-expect-error it is \`number | undefined\`
    Small.next(Declared).size satisfies 10;`,

  "A mixin whose static does not win": `
    const Paged = <Base extends new (...args: any[]) => object>(base: Base) =>
      class extends base {
        static size = 50;
      };
    class Box<Value> {
      static readonly size = 10;
      declare value: Value;
    }
    Chainable(Box).next(Paged).size satisfies 10; // 50`,

  "Wrapping a plain class again under another key": `
    class Post extends Chainable(class {}, { key: "with", plainInstances: true }).with(
      contract<{ table: string }>(),
    ) {}

    Chainable(Post).next({ table: 1 }); // compiles
    // @ts-expect-error 'table' must have the type that the contract gives it.
    Chainable(Post, "with").with({ table: 1 });`,

  "A choice between two chains on a generic base": `
    declare const flag: boolean;
    const Cache = Chainable(Map).next({ ttl: 0 });

    const Either = flag ? Cache.next({ ttl: 1 } as const) : Cache.next({ ttl: 60 } as const);
    // @ts-expect-error Expected 0 arguments
    new Either([["a", 1]]);
    new (Cache.next({ ttl: flag ? 1 : 60 }))([["a", 1]]);`,

  "An object nested in a link": `
    Chainable(class {}).next({
      format: {
        prefix: "#",
        wrong() {
          // @ts-expect-error \`this\` is typed as the class
          this.prefix;
        },
        right(this: { prefix: string }) {
          return this.prefix;
        },
      },
    });`,

  "A contract's statics in an inline mixin": `
    const Model = Chainable(class {}).next(contract<{ table: string }>());
    Model.next(
      (parent) =>
        class extends parent {
          // @ts-expect-error no such static
          static from = () => this.table;
        },
    );`,

  "Telling siblings apart": `
    const Failure = Chainable(Error);
    const Gone = Failure.next({ status: 410 } as const);
    const Busy = Failure.next({ status: 503 } as const);

    function handle(error: InstanceType<typeof Gone> | InstanceType<typeof Busy>) {
      if (error instanceof Gone) return;
      // @ts-expect-error still either
      error satisfies InstanceType<typeof Busy>;
    }`,

  "What generic code has to know": `
    function tagged<Base extends new () => object>(base: Base): Base & { tag: string } {
      // @ts-expect-error \`Base\` might have a \`tag\` of another type
      return Chainable(base).next({ tag: "seen" });
    }
    function fromFactory<Make extends () => { size: number }>(made: ReturnType<Make>) {
      // @ts-expect-error take \`made\` as a type parameter instead
      return Chainable(Date).next(made);
    }
    function keyed<Key extends string>(key: Key) {
      // @ts-expect-error return the chain, and let the caller go on
      return Chainable(Date, key)[key]({ zone: "utc" });
    }`,

  "Clashes that `keyof` cannot see": `
    class Vault {
      private static salt = 1;
    }
    // @ts-expect-error the class is \`never\`
    new (Chainable(Vault).next({ salt: 2 }))();
    // @ts-expect-error the class is \`never\`
    new (Chainable(Date)
      .next({ 7: 1 } as const)
      .next({ "7": 2 } as const))();`,

  "A base with a static that is its subclass": `
    class Shape {
      static sides = 0;
      // @ts-expect-error TS2502
      declare static fallback: typeof Square;
    }
    // @ts-expect-error TS2506
    class Square extends Chainable(Shape).next({ sides: 4 } as const) {}`,

  "A function that names its class, near a mixin": `
    const Owned = <Base extends new (...args: any[]) => object>(base: Base) =>
      class extends base {
        // @ts-expect-error TS7023
        static get owner() {
          return Post;
        }
      };
    // @ts-expect-error TS2506
    class Post extends Chainable(class {}).next(Owned) {}`,

  "TS7022 on an inline class": `
    const tagged = <Base extends new () => object>(base: Base) => Chainable(base).next({ tag: "a" });

    const Wrapped = tagged(
      class {
        // @ts-expect-error TS7022
        static list = ["x"];
      },
    );
    const Direct = Chainable(
      class {
        static list = ["x"];
      },
    );`,

  "A link that names its class, before a mixin": `
    export const Counted = <Base extends new (...args: any[]) => object>(base: Base) =>
      class extends base {
        count = 0;
      };
    export class Row {}
    export class Tree extends Chainable(Row)
      .next(Counted)
      .next({ parent: () => Tree }) {}`,

  "An exported class expression with a protected member": `
    export const Model = Chainable(Date).next(contract<{ table: string }>({ abstract: true }));
    export abstract class Stamped extends Model {}
    export class Order extends Stamped.next({ table: "orders" }) {}

    export class Refund extends Order {} // and not Order.next((parent) => class extends parent {})`,

  "Methods that return an instance or `this`": `
    export class Point {}
    export const Made = Chainable(Point).next({
      make(): Point {
        return new this();
      },
    });`,

  "A link or a mixin below an abstract class": `
    type Class<Instance = object> = new (...args: any[]) => Instance;
    const Model = Chainable(class {}).next(contract<{ table: string }>({ abstract: true }));
    abstract class Mid extends Model {
      at = 0;
    }
    const Aged = <Base extends Class<Pick<Mid, "at">>>(base: Base) => class extends base { age = -this.at; };

    const Link = Mid.next({ table: "t" });
    // @ts-expect-error TS2511
    new Link();
    // @ts-expect-error TS2345
    Link.next(Aged);
    class Order extends Link {}
    new (Order.next(Aged))().age satisfies number;

    // @ts-expect-error TS2653
    const OnMid = <Base extends Class<Mid>>(base: Base) => class extends base {};`,
};

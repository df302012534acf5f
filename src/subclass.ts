import { type Class, type LinkInfo, withInfo } from "./link-info.ts";
import { define, holderOf } from "./properties.ts";

/** An empty subclass that carries its `LinkInfo`, and takes `name` and `length` from its parent. */
export function subclass(
  parent: Class,
  above: LinkInfo | undefined,
  keys: LinkInfo["keys"],
  added: LinkInfo["added"],
): Class {
  const depth = (above?.depth ?? 0) + 1;
  // Stryker disable next-line ArrayDeclaration: a stray item is no getter
  const getters: unknown[] = [];
  // The parent is the quick way up, but each link's accessor calls the next, and Hermes has a short stack.
  // Stryker disable next-line EqualityOperator: any number far below the stack's limit will do
  const child = emptyClass(parent, { keys, added, parent: above, depth, getters }, depth > 30);
  for (const key of ["name", "length"]) {
    const accessor = Object.getOwnPropertyDescriptor(
      child,
      key,
    ) as TypedPropertyDescriptor<unknown>;
    getters.push(accessor.get);
    // Babel's loose mode makes a class's accessors enumerable, which would put ours among the statics.
    // Stryker disable next-line all: only the toolchains in compat/ get here
    if (accessor.enumerable) Object.defineProperty(child, key, { enumerable: false });
  }
  return child;
}

function emptyClass(parent: Class, info: LinkInfo, isDeep: boolean): Class {
  // V8 names a class after the variable, object literal or method call around it, and shows that name in
  // stack frames. As the argument of a plain function it has none, and the nearest declared class's is used.
  return withInfo(
    // Every class gets its own `name` and `length`. Deleting them would make `new` several times
    // slower on V8, while accessors in the class body cost nothing.
    // They do without `super`, which loose ES5 compiles to a read that loses `this`.
    class extends parent {
      static override get name(): string {
        return Reflect.get(isDeep ? holderOf(parent, "name") : parent, "name", this) as string;
      }
      static override set name(value: string) {
        define(this, "name", { value, enumerable: true });
      }
      static override get length(): number {
        return Reflect.get(isDeep ? holderOf(parent, "length") : parent, "length", this) as number;
      }
      static override set length(value: number) {
        define(this, "length", { value, enumerable: true });
      }
    },
    info,
  );
}

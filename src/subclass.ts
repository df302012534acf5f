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
  const info: LinkInfo = { keys, added, parent: above, depth };
  // `super` is the quick way up, but each link's accessor calls the next, and the stack has an end.
  // Stryker disable next-line EqualityOperator: any number far below the stack's limit will do
  const isDeep = depth > 100;
  // V8 names a class after the variable or method call around it, and shows that name in stack
  // frames. As the argument of a plain function it has none, and the nearest declared class's is used.
  // An object literal in that call would give it one, so `info` is made above.
  return withInfo(
    // Every class gets its own `name` and `length`. Deleting them would make `new` several times
    // slower on V8, while accessors in the class body cost nothing.
    class extends parent {
      static override get name(): string {
        return isDeep
          ? (Reflect.get(holderOf(parent, "name"), "name", this) as string)
          : super.name;
      }
      static override set name(value: string) {
        define(this, "name", { value, enumerable: true });
      }
      static override get length(): number {
        return isDeep
          ? (Reflect.get(holderOf(parent, "length"), "length", this) as number)
          : super.length;
      }
      static override set length(value: number) {
        define(this, "length", { value, enumerable: true });
      }
    },
    info,
  );
}

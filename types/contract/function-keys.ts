// A contract may require a static that every function has, such as `name` or `bind`.
//
// A class is a function, so it has those statics already. But `keyof` does not list them, and the
// compiler does not compare a class's own `static name` with `Function`'s. The types here make up
// for both.
import type { RequiredKeys } from "../statics/keys.ts";

/**
 * The keys that count as supplied on every class: those of `Function`, but for `arguments` and
 * `caller`. Reading either of those on a class throws, so a contract that requires `arguments`
 * wants a real static.
 *
 * The exception is a `Shape` that has all the keys of `Function`. It has those two only because it
 * extends `Function`, and nobody is meant to supply them.
 */
export type FunctionKeys<Shape> = keyof Function extends keyof Shape
  ? keyof Function
  : Exclude<keyof Function, "arguments" | "caller">;

/**
 * Makes the compiler check a class's own `name`, or another static of every function, against the
 * contract. `{ name: string }` gives `{ readonly name: string }`. With that member on the chain,
 * `static name = 1` gets TS2417. Without it, that class would compile.
 *
 * `name` and `length` are readonly, as they are on `Function`.
 *
 * `Others` is the keys that the chain really has, or that are unset. They are checked elsewhere,
 * and left out here. They are picked by key and not by type, because a static with a generic type
 * would defer the result.
 */
export type FunctionStatics<
  Shape,
  Others,
  Keys = NoWiderKeys<Shape, Exclude<RequiredKeys<Shape> & FunctionKeys<Shape>, Others>>,
> = [Keys] extends [never]
  ? unknown
  : NoInfer<
      { readonly [Key in Keys & ("name" | "length") & keyof Shape]: Shape[Key] } & {
        [Key in Exclude<Keys, "name" | "length"> & keyof Shape]: Shape[Key];
      }
    >;

/**
 * Those of `Keys` for which the contract's type is no wider than `Function`'s: `name: string`
 * passes, and `name: string | symbol` does not.
 *
 * The member from `FunctionStatics` is also the type that the chain's own static has. A wider one
 * would turn `Model.name` from a `string` into a `string | symbol`, so such a static goes
 * unchecked. A `Shape` that extends `Function` gives no keys, as it asks for nothing that a class
 * lacks.
 */
type NoWiderKeys<Shape, Keys> = Keys extends keyof Shape & keyof Function
  ? keyof Function extends keyof Shape
    ? never
    : Shape[Keys] extends Function[Keys]
      ? Keys
      : never
  : never;

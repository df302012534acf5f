// A class is a function, so it has `name`, `bind` and the rest of `Function`'s members, though `keyof` lists none.
import type { RequiredKeys } from "../statics/keys.ts";

/**
 * The keys that every class supplies. Reading `arguments` or `caller` of a class throws, so those do not count,
 * unless `Shape` only has them because it extends `Function`.
 */
export type FunctionKeys<Shape> = keyof Function extends keyof Shape
  ? keyof Function
  : Exclude<keyof Function, "arguments" | "caller">;

/**
 * Holds a class to the contract's type for each required static that the chain has only as a function, since
 * the compiler compares no static with `Function`'s. `{ name: string }` gives `{ readonly name: string }`.
 * The chain gets that type too, so a key to which the contract gives a wider one than `Function`'s is left out.
 * So are the `Others`. They are told by key alone, so that a static whose type is generic does not defer this.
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

type NoWiderKeys<Shape, Keys> = Keys extends keyof Shape & keyof Function
  ? keyof Function extends keyof Shape
    ? never
    : Shape[Keys] extends Function[Keys]
      ? Keys
      : never
  : never;

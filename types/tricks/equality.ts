import type { Phantom } from "./phantom.ts";
import type { HasMember } from "./subtract.ts";

/**
 * Whether two types are identical: `{ a: 1 }` and `{ readonly a: 1 }` give `false`.
 *
 * Assignability in both directions cannot tell those two apart, nor `any` from other types. But the
 * compiler relates two deferred conditional types only if they test for identical types:
 * https://github.com/microsoft/TypeScript/issues/27024
 *
 * Without `NoInfer`, the compiler would first evaluate the return type of every method in `A` and
 * `B`. A method that returns the class being declared would then get TS7023.
 */
export type IsEqual<A, B> =
  (<Subject>() => Subject extends NoInfer<A> ? 1 : 2) extends <
    Subject,
  >() => Subject extends NoInfer<B> ? 1 : 2
    ? true
    : false;

/**
 * Whether two types are identical, answered at once even if they hold a type parameter. In a
 * function that is generic in `T`:
 *
 * | `A`, `B`      | `IsEqual` | `IsEqualNow` |
 * | ------------- | --------- | ------------ |
 * | `T`, `T`      | `true`    | `true`       |
 * | `T`, `string` | deferred  | `false`      |
 *
 * So `false` means "not known to be equal": a caller may yet pass `string` for `T`. Use this where
 * `false` is the safe answer.
 *
 * A deferred `IsEqual` would defer the result of the link that asked. The next link in that
 * function could then not find the chain's state. This type avoids a conditional type on `A` and
 * `B` by asking inference, which never waits: it subtracts `[B]` from `[A]`, and sees whether
 * anything is left.
 *
 * `WaitFor` says when "now" is: the answer is deferred only while that type is generic. Without it,
 * a type alias that uses this type would get its answer where the alias is declared, from its own
 * type parameters. Most callers pass the chain key, which is a type parameter in our aliases and a
 * known string at every call.
 */
export type IsEqualNow<A, B, WaitFor> = HasMember<NoInfer<[A]>, [B], WaitFor>;

/**
 * Whether `A` and `B` are the very same type, as a static's is in a class and in a subclass that
 * inherits it. Two declarations that only look alike give `false`.
 *
 * `IsEqual` says `true` for those, and has to evaluate their members and return types to see it,
 * which can be circular. This type looks at no member. A union drops a repeated member, so
 * `Phantom<A> | Phantom<B>` is a lone type only if `A` and `B` are the same. The outer test makes
 * the compiler wait until both are known.
 */
export type IsSame<A, B> = [A, B] extends [unknown, unknown]
  ? IsEqual<Phantom<A> | Phantom<B>, Phantom<A>>
  : never;

/**
 * Whether `Type` still depends on a type parameter. A conditional type on it is then deferred, and
 * so is not yet identical to its result.
 *
 * The answer is deferred while `WaitFor` is generic, as in `Subtract`.
 */
export type IsGeneric<Type, WaitFor> =
  IsEqualNow<[Type] extends [unknown] ? true : never, true, WaitFor> extends true ? false : true;

/**
 * Whether `Type` is `any`. `Type extends any` holds for every type, but only `any` lets `0` into
 * `1 & Type`.
 */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;

import type { Phantom } from "./phantom.ts";
import type { HasMember } from "./subtract.ts";

/**
 * Whether two types are identical. Assignability both ways cannot tell `any` from other types, or a
 * readonly property from a writable one. The compiler relates two deferred conditional types only if
 * they test for identical types: https://github.com/microsoft/TypeScript/issues/27024
 *
 * Without `NoInfer` it would first read the return type of every method, which can be circular.
 */
export type IsEqual<A, B> =
  (<Subject>() => Subject extends NoInfer<A> ? 1 : 2) extends <
    Subject,
  >() => Subject extends NoInfer<B> ? 1 : 2
    ? true
    : false;

/**
 * `IsEqual` for generic code, where that one would be deferred and spread into the caller's types.
 * This asks inference, which answers at once: `false` for types that may yet turn out equal.
 * `Until` is as in `Subtract`.
 */
export type IsEqualNow<A, B, Until> = HasMember<NoInfer<[A]>, [B], Until>;

/**
 * Whether `A` and `B` are one and the same type, as a static is in a class and in its subclass. `IsEqual`
 * also holds for two declarations that look alike, and has to read their members and return types to see
 * that. This reads nothing: a union drops a repeated member, and no union is identical to a lone type.
 * The outer test makes the compiler wait until both types are known.
 */
export type IsSame<A, B> = [A, B] extends [unknown, unknown]
  ? IsEqual<Phantom<A> | Phantom<B>, Phantom<A>>
  : never;

/** Whether `Type` still depends on a type parameter, which is what defers a conditional type. */
export type IsGeneric<Type, Until> =
  IsEqualNow<[Type] extends [unknown] ? true : never, true, Until> extends true ? false : true;

/** `Type extends any` holds for every type, but only `any` lets `0` into `1 & Type`. */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;

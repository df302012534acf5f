import type { IsEqual } from "./equality.ts";

/**
 * The last ten construct signatures of `Class`, each as a pair of its parameters and its instance
 * type. `new (id: number) => Row` gives `[[[id: number], Row]]`. A signature's type parameters
 * become their constraints.
 *
 * A single `infer` would find only the last signature, so the pattern has ten:
 * https://github.com/microsoft/TypeScript/issues/21745. If the class has fewer, the compiler
 * repeats its first signature to fill them. A class with just one signature gets a list of one,
 * because each repeat would cost a walk of the instance type.
 *
 * An abstract or protected constructor does not match the pattern, though the compiler infers from
 * it. The `object` beside the pattern makes the test pass for those.
 */
export type Overloads<Class> = Class extends
  | object
  | {
      new (...args: infer A0): infer I0;
      new (...args: infer A1): infer I1;
      new (...args: infer A2): infer I2;
      new (...args: infer A3): infer I3;
      new (...args: infer A4): infer I4;
      new (...args: infer A5): infer I5;
      new (...args: infer A6): infer I6;
      new (...args: infer A7): infer I7;
      new (...args: infer A8): infer I8;
      new (...args: infer A9): infer I9;
    }
  ? IsEqual<[A0, A8, I8], [A9, A9, I9]> extends true
    ? [[A9, I9]]
    : [
        [A0, I0],
        [A1, I1],
        [A2, I2],
        [A3, I3],
        [A4, I4],
        [A5, I5],
        [A6, I6],
        [A7, I7],
        [A8, I8],
        [A9, I9],
      ]
  : never;

/** The instance type of a class. `InstanceType` would refuse one with a protected constructor. */
export type InstanceOf<Class> = Class extends object | (new (...args: never) => infer Instance)
  ? Instance
  : never;

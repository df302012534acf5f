import type { IsEqual } from "./equality.ts";

/**
 * The parameters and instance type of the last ten construct signatures of `Class`. With fewer than
 * ten, the first repeats. A lone one does not, as each repeat costs a walk of the instance type. Type
 * parameters become their constraints. One `infer` would read only the last signature:
 * https://github.com/microsoft/TypeScript/issues/21745
 *
 * Abstract and protected constructors do not match the pattern, though it infers from them, so
 * `object` is there to make the test pass.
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

/** Unlike `InstanceType`, this reads a protected constructor too. */
export type InstanceOf<Class> = Class extends object | (new (...args: never) => infer Instance)
  ? Instance
  : never;

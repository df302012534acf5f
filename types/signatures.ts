/**
 * The construct signatures of `Base` without its statics. A mapped type drops signatures, so they
 * are read back one by one. Type parameters cannot be read, and become their constraints.
 */
export type Signatures<Base> = Base extends new (...args: never) => unknown
  ? Concrete<Overloads<Base>>
  : Abstract<Overloads<Base>>;

type Overload = [args: unknown[], instance: unknown];

type Concrete<List> = List extends [infer First extends Overload, ...infer Rest]
  ? (new (...args: First[0]) => First[1]) & Concrete<Rest>
  : unknown;

type Abstract<List> = List extends [infer First extends Overload, ...infer Rest]
  ? (abstract new (...args: First[0]) => First[1]) & Abstract<Rest>
  : unknown;

/**
 * The last ten overloads. With fewer, the first repeats, and an intersection drops repeats.
 * Abstract and protected constructors do not match the pattern, though it infers from them, so
 * `object` is there to make the test pass.
 */
type Overloads<Base> = Base extends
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
  ? [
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
export type InstanceOf<Base> = Base extends object | (new (...args: never) => infer Instance)
  ? Instance
  : never;

/** A generic class's `prototype` has `any` for each type parameter, and its instance has not. */
export type IsGeneric<Base> = Base extends { prototype: infer Prototype }
  ? (<Probe>() => Probe extends Prototype ? 1 : 2) extends <
      Probe,
    >() => Probe extends InstanceOf<Base> ? 1 : 2
    ? false
    : true
  : true;

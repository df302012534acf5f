/**
 * A parameter's type that is `Check` for known types, and accepts anything while `Subject` is
 * generic. It also accepts anything if `Subject` is `never`.
 *
 * The obvious `Subject extends ... ? Check : unknown` would be deferred in generic code, and no
 * argument is assignable to a deferred conditional or mapped type (TS2345). So this is an indexed
 * access. While that is deferred, the compiler compares the argument with its constraint. That
 * constraint leaves out the `any` branch of the index, and so is the `unknown` under `"skip"`.
 */
export type SkipIfGeneric<Subject, Check> = ({ skip: unknown } & { [check: string]: Check })[[
  Subject,
] extends [never]
  ? "skip"
  : any];

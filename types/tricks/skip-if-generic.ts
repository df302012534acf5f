/**
 * `Check`, or `unknown` where `Subject` is generic or `never`. It lets a parameter have a check that
 * generic code could not pass.
 *
 * Nothing is assignable to a deferred conditional or mapped type. A value is compared with the
 * constraint of a deferred indexed access instead, and that constraint leaves out an `any` branch.
 */
export type SkipIfGeneric<Subject, Check> = ({ skip: unknown } & { [check: string]: Check })[[
  Subject,
] extends [never]
  ? "skip"
  : any];

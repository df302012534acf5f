/**
 * A parameter's type that infers type parameters from `Pattern`, and then checks the argument
 * against `Checked` alone. A parameter typed `InferOnly<{ size: Size }, WaitFor>` infers `Size`
 * from `{ size: 1 }`, and accepts `true` as well. The obvious `Checked & Pattern` would refuse an
 * argument that does not match the pattern.
 *
 * Inference looks into both branches of a deferred conditional type, so the pattern stands in a
 * branch that is never taken. `WaitFor` keeps the type deferred during inference: pass any type
 * parameter that is being inferred too.
 *
 * The pattern has to be the first branch. An argument typed `ReturnType<F>` is a conditional type
 * too, and the compiler pairs the branches off. A pattern in the last branch would be inferred as
 * `any`, which is the last branch of `ReturnType`.
 */
export type InferOnly<Pattern, WaitFor, Checked = unknown> = unknown extends keyof WaitFor
  ? Pattern
  : Checked;

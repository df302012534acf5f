/**
 * Infers type parameters from `Pattern`, and then checks the value against `Checked` alone. The
 * obvious `Checked & Pattern` would also require the value to match the pattern.
 *
 * Inference reads both branches of a deferred conditional type, so the pattern stands in a branch
 * that is never taken. `Until` keeps the type deferred during inference: pass any type parameter
 * that is being inferred too. The pattern goes first, or an argument typed `ReturnType<F>` would
 * infer its own last branch, `any`.
 */
export type InferOnly<Pattern, Until, Checked = unknown> = unknown extends keyof Until
  ? Pattern
  : Checked;

/** Whether `From` is assignable to `To`. `any` and `never` prove nothing, so they give neither answer. */
export type Assignable<From, To> = 0 extends 1 & (From | To)
  ? "decayed"
  : [From] extends [never]
    ? "decayed"
    : [To] extends [never]
      ? "decayed"
      : [From] extends [To]
        ? true
        : false;

/** Whether an instance of the class `From` is assignable to an instance of the class `To`. */
export type InstanceAssignable<
  From extends abstract new (...args: never) => unknown,
  To extends abstract new (...args: never) => unknown,
> = Assignable<InstanceType<From>, InstanceType<To>>;

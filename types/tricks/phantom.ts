/**
 * Holds a type where inference can read it and comparison cannot. The type parameter is unused, so
 * `Phantom<A>` is identical to `Phantom<B>`, and `extends Phantom<infer Content>` still gives it back.
 */
export interface Phantom<_Content> {}

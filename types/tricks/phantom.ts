/**
 * Holds a type where inference can find it and comparison cannot. The type parameter is unused, so
 * `Phantom<A>` is identical to `Phantom<B>`. Yet `Phantom<A> extends Phantom<infer Content>` gives
 * `A` back.
 */
export interface Phantom<_Content> {}

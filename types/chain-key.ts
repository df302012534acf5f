import type { ChainError, Quoted } from "./chain-error.ts";
import type { ChainMethod } from "./chain-method.ts";

/** What the chain method can be stored under. */
export type ChainKey = string | symbol;

/** `undefined` gives `"next"`. */
export type KeyOrNext<Key> = Key extends ChainKey ? Key : "next";

/** The chain method under its key. */
export type MethodUnder<Key extends ChainKey, Shape> = {
  [Name in Key]: ChainMethod & Terms<Key, Shape>;
};

/**
 * What the chain method knows before it is called. It reads this through `this`.
 *
 * A class in mid-chain brings its own `next` along. As type arguments, two different contracts
 * would make two overloads; as properties they intersect, and one signature sees both.
 */
export type Terms<Key, Shape> = { readonly "~key": Key; readonly "~contract": Shape };

/** The keys under which a class has a chain method. */
export type ChainKeyOf<Class> = ChainKey &
  keyof {
    [
      Name in keyof Class as 0 extends 1 & Class[Name]
        ? never
        : Class[Name] extends Terms<Name, unknown>
          ? Name
          : never
    ]: 0;
  };

/** Refuses a link that would replace the chain method. */
export type KeyReserved<Key extends ChainKey> = {
  readonly [Name in Key]?: ChainError<KeyInUse<Name>>;
};

export type KeyInUse<Key> = `${Quoted<Key>} is the chain key. Give the static another key.`;

export type PrototypeInUse = "'prototype' cannot be replaced. Give the static another key.";

import type { ChainError, Quoted } from "../tricks/chain-error.ts";
import type { ChainKey } from "./key.ts";

/**
 * The keys that no link may set, each with its message. The checks of an object, of `branches` and of a
 * mixin all use this table. `src/link.ts` refuses the same keys in an object at run time.
 */
export type ReservedKeys<Key extends ChainKey> = {
  prototype: "'prototype' cannot be replaced. Give the static another key.";
} & { [Name in Key]: `${Quoted<Name>} is the chain key. Give the static another key.` };

/** The message for each of `Name` that is reserved. */
export type ReservedKeyFault<Key extends ChainKey, Name> = Name extends keyof ReservedKeys<Key>
  ? Extract<ReservedKeys<Key>[Name], string>
  : never;

/** The table as a type for an object literal, so that the error underlines the key. */
export type ReservedKeyCheck<Key extends ChainKey> = {
  readonly [Name in keyof ReservedKeys<Key>]?: ChainError<ReservedKeyFault<Key, Name>>;
};

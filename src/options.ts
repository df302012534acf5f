import { isChainKey, isPlainObject } from "./kinds.ts";
import { refuse } from "./refuse.ts";

/** Checks the second argument of `Chainable`. `plainInstances` is only for the compiler. */
export function chainKeyOf(keyOrOptions: unknown): string | symbol {
  const options = isPlainObject(keyOrOptions) ? keyOrOptions : { key: keyOrOptions };
  const { key = "next", plainInstances = false, ...others } = options;
  refuseOthers("Chainable", others, '"key" or "plainInstances"');
  if (typeof plainInstances !== "boolean") {
    refuse('"plainInstances" needs a boolean', plainInstances, "Pass true, or leave it out");
  }
  if (!isChainKey(key))
    refuse("Chainable needs a string or symbol key", key, "Pass one, or leave it out");
  return key;
}

/** `inherit` is only for the compiler too. */
export function checkContractOptions(options: unknown): void {
  if (!isPlainObject(options))
    refuse("contract needs a plain object", options, "Pass { inherit: false }, or leave it out");
  const { inherit = true, ...others } = options;
  refuseOthers("contract", others, '"inherit"');
  if (typeof inherit !== "boolean")
    refuse('"inherit" needs a boolean', inherit, "Pass false, or leave it out");
}

function refuseOthers(caller: string, others: object, known: string): void {
  for (const name of Reflect.ownKeys(others))
    throw new TypeError(`${caller} has no option "${String(name)}". Use ${known}.`);
}

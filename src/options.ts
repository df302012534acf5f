import { isChainKey, isPlainObject } from "./kinds.ts";
import { refuse } from "./refuse.ts";

/** Checks the second argument of `Chainable`. `plainInstances` is only for the compiler. */
export function chainKeyOf(keyOrOptions: unknown): string | symbol {
  const options = isPlainObject(keyOrOptions) ? keyOrOptions : { key: keyOrOptions };
  const { key = "next", plainInstances, ...others } = options;
  refuseOthers("Chainable", others, '"key" or "plainInstances"');
  checkBoolean("plainInstances", plainInstances, "true");
  if (!isChainKey(key))
    refuse("Chainable needs a string or symbol key", key, "Pass one, or leave it out");
  return key;
}

/** The compiler prints this too. */
export const CHOOSE_ONE =
  "Choose one option: checkClasses lets a class body declare the statics, and abstract needs a link to supply them.";

/** These are only for the compiler too. */
export function checkContractOptions(options: unknown): void {
  if (!isPlainObject(options))
    refuse("contract needs a plain object", options, "Pass { inherit: false }, or leave it out");
  const { abstract, checkClasses, inherit, ...others } = options;
  refuseOthers("contract", others, '"abstract", "checkClasses" or "inherit"');
  checkBoolean("abstract", abstract, "true");
  checkBoolean("checkClasses", checkClasses, "true");
  checkBoolean("inherit", inherit, "false");
  if (abstract && checkClasses) throw new TypeError(CHOOSE_ONE);
}

function refuseOthers(caller: string, others: object, known: string): void {
  for (const name of Reflect.ownKeys(others))
    throw new TypeError(`${caller} has no option "${String(name)}". Use ${known}.`);
}

function checkBoolean(option: string, value: unknown, usual: string): void {
  if (value !== undefined && typeof value !== "boolean")
    refuse(`"${option}" needs a boolean`, value, `Pass ${usual}, or leave it out`);
}

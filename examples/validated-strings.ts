import { Chainable, staticsOf } from "constructor-chain";

/** A string that checks itself against the rules on its class. */
class ValidatedString extends String {
  static minLength = 0;
  static maxLength = Infinity;
  static forbidden: readonly string[] = [];

  constructor(text: string) {
    super(text);
    const { name, minLength, maxLength, forbidden } = new.target;
    const found = forbidden.find((character) => text.includes(character));
    if (text.length < minLength)
      throw new RangeError(`${name} needs at least ${minLength} characters`);
    if (text.length > maxLength)
      throw new RangeError(`${name} allows at most ${maxLength} characters`);
    if (found !== undefined) throw new RangeError(`${name} must not contain "${found}"`);
  }
}

type Forbidding = { forbidden: readonly string[] };

/** A reusable link. Its parameter says what it needs of the chain. */
function forbid(...characters: string[]): (parent: Forbidding) => Forbidding {
  return (parent) => ({ forbidden: [...parent.forbidden, ...characters] });
}

const Text = Chainable(ValidatedString);
const Sized = Text.next({ minLength: 8, maxLength: 20 } as const);
const NoMarkup = Text.next(forbid("<", ">"));

// Two branches recombined, and then one more rule.
export const Username = Sized.next(staticsOf(NoMarkup))
  .next(forbid(" "))
  .next({ name: "Username" });

Username.minLength satisfies 8;

for (const input of [
  "ada.lovelace",
  "ada",
  "augusta.ada.king.lovelace",
  "<b>ada</b>",
  "ada lovelace",
]) {
  try {
    console.log(`accepted ${new Username(input).toUpperCase()}`);
  } catch (error) {
    console.log(`rejected "${input}": ${String(error)}`);
  }
}

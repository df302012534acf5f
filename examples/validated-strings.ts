import { Chainable } from "constructor-chain";

/** A string that checks itself against the rules on its class. */
class ValidatedString extends String {
  static minLength = 0;
  static maxLength = Infinity;
  static forbidden: readonly string[] = [];

  // Types are structural. Without a private member, a plain string would pass for a checked one.
  readonly #text: string;

  constructor(text: string) {
    super(text);
    this.#text = text;
    const { name, minLength, maxLength, forbidden } = new.target;
    const found = forbidden.find((character) => text.includes(character));
    if (text.length < minLength)
      throw new RangeError(`${name} needs at least ${minLength} characters`);
    if (text.length > maxLength)
      throw new RangeError(`${name} allows at most ${maxLength} characters`);
    if (found !== undefined) throw new RangeError(`${name} must not contain "${found}"`);
  }

  toJSON(): string {
    return this.#text;
  }
}

type Forbidding = { forbidden: readonly string[] };

/** A reusable link. Its parameter says what it needs of the chain. */
function forbid(...characters: string[]): (parent: Forbidding) => Forbidding {
  return (parent) => ({ forbidden: [...parent.forbidden, ...characters] });
}

const noMarkup = forbid("<", ">");
const noSpaces = forbid(" ");

const Text = Chainable(ValidatedString);
export const Comment = Text.next(noMarkup);
export const Word = Text.next(noSpaces);

// The rules of both branches. `Word.next(staticsOf(Comment))` would replace one list with the other.
export const Username = Word.next(noMarkup)
  .next({ minLength: 8, maxLength: 20 } as const)
  .next({ name: "Username" });

Username.minLength satisfies 8;
// @ts-expect-error a plain string has not been checked
"ada" satisfies InstanceType<typeof Username>;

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

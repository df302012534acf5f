import { adoptStatics, Chainable, contract } from "constructor-chain";
import { type SerializedTextNode, TextNode } from "lexical";

// Every node inherits a `getType`, so only `inherit: false` makes a contract ask for one.
const Inline = Chainable(TextNode)
  .next(contract<{ getType(): string }>({ checkClasses: true, inherit: false }))
  .next({
    clone(node: TextNode): TextNode {
      return new this(node.__text, node.__key);
    },
    importJSON(json: SerializedTextNode): TextNode {
      return new this().updateFromJSON(json);
    },
  });

// Lexical wants all three as a node's own. Its production build takes the two for one without them.
export class Mention extends Inline {
  static override getType() {
    return "mention";
  }
  static {
    adoptStatics(this);
  }
}

export class Hashtag extends Inline.next({ getType: () => "hashtag" }) {
  static {
    adoptStatics(this);
  }
}

export function mistakes() {
  // @ts-expect-error `getType` is missing
  new Inline("text");
  // @ts-expect-error it forgot `getType`, and would pass for plain text
  class Forgot extends Inline {}
  return Forgot.name;
}

import { adoptStatics, Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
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

class EntityBase extends deferStatics(Inline) {
  override isTextEntity() {
    return true;
  }
}
const Entity = requireStatics(EntityBase);

// Lexical wants all three as a node's own. Its production build takes the two for one without them.
export class Mention extends Entity {
  static override getType() {
    return "mention";
  }
  static {
    adoptStatics(this);
  }
}

export class Hashtag extends Entity.next({ getType: () => "hashtag" }) {
  static {
    adoptStatics(this);
  }
}

export class Team extends Mention {
  static override getType() {
    return "team";
  }
  static {
    adoptStatics(this);
  }
}

export const Bot = adoptStatics(Mention.next({ getType: () => "bot" }));

export function mistakes() {
  // @ts-expect-error `getType` is missing
  new Inline("text");
  // @ts-expect-error it forgot `getType`, and would pass for plain text
  class Forgot extends Entity {}
  return Forgot.name;
}

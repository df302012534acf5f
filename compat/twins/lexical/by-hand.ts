import { type SerializedTextNode, TextNode } from "lexical";

class Entity extends TextNode {
  override isTextEntity() {
    return true;
  }
}

export class Mention extends Entity {
  static override getType() {
    return "mention";
  }
  static override clone(node: TextNode) {
    return new Mention(node.__text, node.__key);
  }
  static override importJSON(json: SerializedTextNode) {
    return new Mention().updateFromJSON(json);
  }
}

export class Hashtag extends Entity {
  static override getType() {
    return "hashtag";
  }
  static override clone(node: TextNode) {
    return new Hashtag(node.__text, node.__key);
  }
  static override importJSON(json: SerializedTextNode) {
    return new Hashtag().updateFromJSON(json);
  }
}

export class Team extends Mention {
  static override getType() {
    return "team";
  }
  static override clone(node: TextNode) {
    return new Team(node.__text, node.__key);
  }
  static override importJSON(json: SerializedTextNode) {
    return new Team().updateFromJSON(json);
  }
}

export class Bot extends Mention {
  static override getType() {
    return "bot";
  }
  static override clone(node: TextNode) {
    return new Bot(node.__text, node.__key);
  }
  static override importJSON(json: SerializedTextNode) {
    return new Bot().updateFromJSON(json);
  }
}

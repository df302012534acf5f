import { type SerializedTextNode, TextNode } from "lexical";

export class Mention extends TextNode {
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

export class Hashtag extends TextNode {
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

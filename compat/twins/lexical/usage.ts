import { createHeadlessEditor } from "@lexical/headless";
import { $createParagraphNode, $getRoot } from "lexical";
import { Bot, Hashtag, Mention, Team } from "./classes.js";

// The development build warns of a node that lacks a static of its own.
const warnings: unknown[] = [];
console.warn = (warning) => warnings.push(warning);

const createEditor = () =>
  createHeadlessEditor({
    nodes: [Mention, Hashtag, Team, Bot],
    onError(error) {
      throw error;
    },
  });

const writer = createEditor();
writer.update(
  () =>
    $getRoot().append(
      $createParagraphNode().append(
        new Mention("@ada"),
        new Hashtag("#ts"),
        new Team("@core"),
        new Bot("@ci"),
      ),
    ),
  { discrete: true },
);

const reader = createEditor();
reader.setEditorState(reader.parseEditorState(JSON.stringify(writer.getEditorState())));
// A change to a node clones it.
reader.update(() => $getRoot().getAllTextNodes()[0]?.setTextContent("@bob"), { discrete: true });

const nodes = reader.getEditorState().read(() =>
  $getRoot()
    .getAllTextNodes()
    .map((node) => [
      node instanceof Mention,
      node.isTextEntity(),
      node.getType(),
      node.getTextContent(),
    ]),
);
console.log(JSON.stringify({ nodes, warnings }));

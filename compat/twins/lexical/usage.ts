import { createHeadlessEditor } from "@lexical/headless";
import { $createParagraphNode, $getRoot } from "lexical";
import { Hashtag, Mention } from "./classes.js";

// The development build warns of a node that lacks a static of its own.
const warnings: unknown[] = [];
console.warn = (warning) => warnings.push(warning);

const createEditor = () =>
  createHeadlessEditor({
    nodes: [Mention, Hashtag],
    onError(error) {
      throw error;
    },
  });

const writer = createEditor();
writer.update(
  () => $getRoot().append($createParagraphNode().append(new Mention("@ada"), new Hashtag("#ts"))),
  { discrete: true },
);

const reader = createEditor();
reader.setEditorState(reader.parseEditorState(JSON.stringify(writer.getEditorState())));
// A change to a node clones it.
reader.update(() => $getRoot().getAllTextNodes()[0]?.setTextContent("@bob"), { discrete: true });

const nodes = reader.getEditorState().read(() =>
  $getRoot()
    .getAllTextNodes()
    .map((node) => [node instanceof Mention, node.getType(), node.getTextContent()]),
);
console.log(JSON.stringify({ nodes, warnings }));

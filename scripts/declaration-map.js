// tsup bundles the declarations without a map, so go-to-definition would end in the bundle, which has lost its
// layout and its `//` comments. Each declaration there is still the source's, node for node, so this pairs them up.
import fs from "node:fs";
import path from "node:path";
import { addMapping, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import ts from "typescript";

const parse = (file) =>
  ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);

/** A file's named declarations, by their kind and name. The overloads of a function share an entry. */
function declarationsIn(source) {
  const found = new Map();
  for (const statement of source.statements.filter(({ name, body }) => name && !body)) {
    const key = `${ts.SyntaxKind[statement.kind]} ${statement.name.text}`;
    found.set(key, [...(found.get(key) ?? []), statement]);
  }
  return found;
}

/** The bundle has no `export` on a declaration, and may add `declare`. */
function childrenOf(node) {
  const children = [];
  ts.forEachChild(node, (child) => void (ts.isModifier(child) || children.push(child)));
  return children;
}

function positionOf(node) {
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return { line: line + 1, column: character };
}

/** The map from the declarations in `bundle` to their sources, which are the TypeScript files in `folders`. */
export function declarationMap(bundle, folders) {
  const originals = new Map(
    folders
      .flatMap((folder) => ts.sys.readDirectory(folder, [".ts"]))
      .flatMap((file) => [...declarationsIn(parse(file))]),
  );
  const map = new GenMapping({ file: path.basename(bundle) });
  function pair(bundled, original) {
    const source = path.posix.relative(path.dirname(bundle), original.getSourceFile().fileName);
    addMapping(map, { generated: positionOf(bundled), source, original: positionOf(original) });
    const [ours, theirs] = [childrenOf(bundled), childrenOf(original)];
    if (ours.length === theirs.length) ours.forEach((child, index) => pair(child, theirs[index]));
  }
  for (const [key, declarations] of declarationsIn(parse(bundle))) {
    if (!originals.has(key))
      throw new Error(
        `${key} has no source. The bundler renames a type whose name is taken: give it another.`,
      );
    declarations.forEach((declaration, index) => pair(declaration, originals.get(key)[index]));
  }
  return JSON.stringify(toEncodedMap(map));
}

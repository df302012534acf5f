import fs from "node:fs";
import path from "node:path";
import { root } from "./project.ts";

export const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

export const blocksIn = (text: string, language = "ts") =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

/** An example as a module. Most leave their import out. */
export const withImports = (code: string) =>
  code.startsWith("import")
    ? code
    : `import { adoptStatics, branches, Chainable, contract, deferStatics, requireStatics, staticsOf } from "constructor-chain";
      import type { CheckClasses, Contract, DeferredStatics, RequiredStatics, StaticsOf, WithUnset } from "constructor-chain";\n${code}`;

/** The first TypeScript block after a heading. */
export const blockUnder = (page: string, heading: string) =>
  blocksIn(read(page).split(`# ${heading}\n`)[1])[0];

/** A line that ends in `; // value` says what its expression gives. */
export const resultLine = /^(.*); \/\/ (["[{\d].*|true|false|undefined)$/gm;

/** Turns each such line into `check(expression, value)`. */
export const withChecks = (code: string) => code.replace(resultLine, "check($1, $2);");

/** What a link to this heading has after its `#`. */
export const anchorOf = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** Those of the `links` on a page below `top` that lead to no file there, or to no heading of it. */
export function brokenLinks(top: string, page: string, links?: string[]) {
  const textOf = (file: string) => fs.readFileSync(path.join(top, file), "utf8");
  links ??= textOf(page).match(/(?<=\]\()(?!https:)[^ )]+(?=\))/g) ?? [];
  return links.filter((link) => {
    const [name, anchor] = link.split("#");
    const file = name ? path.join(path.dirname(page), name) : page;
    if (!fs.existsSync(path.join(top, file))) return true;
    return (
      anchor &&
      !textOf(file)
        .match(/(?<=^#+ ).*/gm)
        .some((title) => anchorOf(title) === anchor)
    );
  });
}

/** Whether a test, or a group of tests, is named for this text of the docs. */
export const isPinnedElsewhere = (text: string) =>
  ["compat", "test/deep", "test/limits"]
    .flatMap((folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`))
    .some((file) => file.endsWith(".test.ts") && read(file).includes(`("docs: ${text}"`));

/** Each documented limit: the common ones, then the rare. */
export const limits = ["docs/limits.md", "docs/rare-corners.md"]
  .flatMap((page) => read(page).split(/^### /m).slice(1))
  .map((text) => ({ title: text.slice(0, text.indexOf("\n")), text }));

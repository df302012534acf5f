import fs from "node:fs";
import path from "node:path";
import { root } from "./project.ts";

export const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

export const blocksIn = (text: string) =>
  [...text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code]) => code);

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

/** Each documented limit: the common ones, then the rare. */
export const limits = ["docs/limits.md", "docs/rare-corners.md"]
  .flatMap((page) => read(page).split(/^### /m).slice(1))
  .map((text) => ({ title: text.slice(0, text.indexOf("\n")), text }));

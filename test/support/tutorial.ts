import { read } from "./docs.ts";

/**
 * The tutorial's files, by their paths. A comment before each block on the page names its files, and blocks with the
 * same file follow one another in it.
 */
export const tutorialFiles: Record<string, string> = {};
for (const [, names, text] of read("docs/tutorial.md").matchAll(
  /^<!-- (.*?) -->\n\n```\w+\n([^]*?)^```/gm,
)) {
  for (const name of names.split(" ")) tutorialFiles[name] = (tutorialFiles[name] ?? "") + text;
}

/** What the application prints, as the page states it. */
export const statedOutput = Array.from(
  tutorialFiles["app/index.ts"].matchAll(/^console\.log.*\/\/ "(.*)"$/gm),
  ([, line]) => line,
);

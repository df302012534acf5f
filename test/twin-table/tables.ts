import { sharedBaseClasses } from "./shared-base-table.ts";
import { compareLooseMixinsWithTwins, compareMixinsWithTwins } from "./mixin-table.ts";
import { comparePublished } from "./published-table.ts";
import { compareReleases } from "./released-table.ts";
import { compareLooseSelfReferences, compareSelfReferences } from "./self-reference-table.ts";
import { compareWithTwins } from "./table.ts";

/** Each table, with a floor for the number of its cells whose twin compiles. */
export const tables = [
  ["bases and links", compareWithTwins, 2000],
  ["mixins and parents", compareMixinsWithTwins, 380],
  ["mixins and parents, without strictNullChecks", compareLooseMixinsWithTwins, 70],
  ["mixins and self-references", compareSelfReferences, 350],
  ["mixins and self-references, without strictNullChecks", compareLooseSelfReferences, 60],
  ...sharedBaseClasses,
  ["published libraries", comparePublished, 80],
  ["libraries built with each release", compareReleases, 160],
] as const;

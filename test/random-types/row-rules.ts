// Why a row of steps does not compile. A row that falls under no rule has to compile, and one that falls under a
// rule must not. So mending a limit means narrowing or deleting its rule, and no rule can outlive its reason.
import { isFinished, keysToDeclare, needsAbstractSubclass } from "./model.ts";
import type { Row } from "./rows.ts";

type Step = Row["steps"][number];
type Test = (step: Step) => boolean;

export interface Rule {
  name: string;
  /** The heading in the docs that tells a user of it. */
  heading: string;
  /** The first error of such a row is one of these. */
  codes: number[];
  applies(row: Row): boolean;
}

const named =
  (...names: Step["name"][]): Test =>
  ({ name }) =>
    names.includes(name);
const anyStep: Test = () => true;
const isContract: Test = ({ name }) => name.includes("contract");
const unsets: Test = ({ name }) => name.includes("inherit: false");
const isShared = named("shared base class");
const isClass = named("class", "inline mixin");
const needsParentsMembers = named("callback", "class", "inline mixin");

/** Whether the row has steps that pass these tests, each right after the one before. */
const has = ({ steps }: Row, ...tests: Test[]) =>
  steps.some((_, start) => tests.every((test, n) => steps[start + n] && test(steps[start + n])));

/** Whether a step that passes `later` stands anywhere below one that passes `earlier`. */
const hasBelow = ({ steps }: Row, earlier: Test, later: Test) =>
  steps.some((step, n) => earlier(step) && steps.slice(n + 1).some(later));

/** The checks that are meant to refuse a row. */
const checks: Rule[] = [
  {
    name: "a class forgets a static under checkClasses",
    heading: "`checkClasses: true`",
    codes: [2417],
    applies: (row) =>
      row.setting !== "generic Shape" &&
      has(row, ({ name, parent }) => name === "class" && keysToDeclare(parent).length > 0),
  },
  {
    name: "a concrete class extends an unfinished chain under abstract",
    heading: "`abstract: true`",
    codes: [2515, 2653],
    applies: (row) =>
      row.setting !== "generic Shape" &&
      has(row, (step) => (isClass(step) || isShared(step)) && needsAbstractSubclass(step.parent)),
  },
  {
    name: "requireStatics has no check to restore",
    heading: "`deferStatics(C)` and `requireStatics(C)`",
    // A class that extends the refused call reports its own error, earlier in the line.
    codes: [2345, 2507],
    applies: (row) => has(row, (step) => isShared(step) && !step.parent.checksClasses),
  },
];

/** The limits: ordinary code that is refused. */
const limits: Rule[] = [
  {
    name: "a concrete class extends an unfinished chain on a generic base",
    heading: "A class on an unfinished chain whose base is generic",
    codes: [2417, 2797],
    applies: (row) =>
      row.setting === "generic base" &&
      has(row, (step) => isClass(step) && !isFinished(step.parent)),
  },
  {
    name: "requireStatics under a generic Shape",
    heading: "Steps after a generic contract",
    codes: [2345, 2507],
    applies: (row) => row.setting === "generic Shape" && hasBelow(row, isContract, isShared),
  },
  {
    name: "a step needs members that a generic Shape has hidden",
    heading: "Steps after a generic contract",
    codes: [2339, 2417, 2510],
    applies: (row) =>
      row.setting === "generic Shape" &&
      (hasBelow(row, unsets, needsParentsMembers) ||
        has(row, isContract, isContract, needsParentsMembers) ||
        has(row, isContract, named("callback"), needsParentsMembers) ||
        has(row, isContract, named("generic mixin"), isClass)),
  },
  {
    name: "a generic Shape with inherit: false has hidden the chain method",
    heading: "Steps after a generic contract",
    codes: [2339, 2349, 2507],
    applies: (row) =>
      row.setting === "generic Shape" &&
      (has(row, isContract, unsets, anyStep) ||
        has(row, unsets, isContract, anyStep) ||
        has(row, unsets, named("generic mixin", "inline mixin"), anyStep)),
  },
];

export const rules = [...checks, ...limits];

import fc from "fast-check";
import { assertionHelpers, assertionsOn } from "./assertions.ts";
import { baseKinds, rootOf } from "./model.ts";
import { chainKeys, type Node, type Pick, steps } from "./steps.ts";

const STEPS_PER_PROGRAM = 8;

function program(pick: Pick) {
  const base = pick(baseKinds);
  const key = pick(chainKeys);
  const plain = pick([false, false, true]);
  const nodes: Node[] = [{ name: "C0", variants: [rootOf(base, key, plain)] }];
  const lines = [
    'import { adoptStatics, branches, Chainable, type CheckClasses, contract, deferStatics, requireStatics, staticsOf } from "constructor-chain";',
    assertionHelpers,
    "declare const flag: boolean;",
    "export const extend = Symbol();",
    base.source,
    `export const C0 = Chainable(Base, ${plain ? `{ key: ${key}, plainInstances: true }` : key});`,
  ];
  while (nodes.length <= STEPS_PER_PROGRAM) {
    const name = `C${nodes.length}`;
    // Mostly the newest class, so that the steps pile up.
    const parent = pick([...nodes, ...nodes.map(() => nodes[nodes.length - 1])]);
    const next = `${parent.name}[${parent.variants[0].key}]`;
    const helpers = lines.filter((line) => line.startsWith("export const help")).length;
    const made = pick(Object.values(steps))({
      name,
      parent,
      other: pick(nodes),
      next,
      pick,
      helpers,
    });
    if (!made) continue;
    nodes.push({ name, variants: made.variants });
    lines.push(
      made.source,
      assertionsOn(name, made.variants, made.orphan ? undefined : parent.name),
    );
  }
  return lines.join("\n");
}

/** Programs that compile without an error if every type is what the model says. */
export function randomPrograms(seed: number, count: number) {
  return fc
    .sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: count })
    .map((numbers) => program((choices) => choices[numbers.next().value % choices.length]));
}

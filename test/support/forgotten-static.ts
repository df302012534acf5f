// The error for a forgotten static is read by people who have never heard of this library.
import { expect } from "vitest";

export const library = `import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";
  export class Row<Id = number> { static route = ""; id?: Id }
  export interface Statics { table: string; route: string; size?: number }
  export const Stamped = <Base extends new (...args: any[]) => object>(base: Base) => class extends base { at = 0; };
  export const Model = Chainable(Row).next(contract<Statics>({ checkClasses: true }));
  export const Linked = Model.next({ label(): string { return this.table; } });
  export const Mixed = Model.next(Stamped);
  export const Inline = Model.next((parent) => class extends parent { at = 0; });
  export abstract class SharedBase extends deferStatics(Model) { gone = false; }
  export const Shared = requireStatics(SharedBase);
  export const Afresh = Chainable(Row, { plainInstances: true }).next({ table: "" }).next(contract<{ table: string }>({ checkClasses: true, inherit: false }));`;

/** The exports of the `library` that lack `table`. */
export const parents = ["Model", "Linked", "Mixed", "Inline", "Shared", "Afresh"];

/** `keys` are those that the first line has to name, as the compiler prints them. */
export function expectReadable(error: string, ...keys: string[]) {
  const lines = error.trimEnd().split("\n");
  expect(lines.length, error).toBeLessThanOrEqual(5);
  expect(error.length, error).toBeLessThanOrEqual(800);
  expect(error).not.toMatch(/Marks|LinkMethod|KeysAndContract|ChainRecord|Lineage|~/);
  for (const key of keys) expect(lines[0]).toContain(key);
  expect(lines[0]).toMatch(
    /"A static is missing or has the wrong type: see below\..*deferStatics\(Parent\).*requireStatics\(ThisClass\)\."/,
  );
}

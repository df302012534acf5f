/** Says what is needed and what kind of value came instead, without printing its contents. */
export function refuse(need: string, received: unknown): never {
  let kind = `a ${typeof received}`;
  if (received === null || received === undefined) kind = String(received);
  else if (typeof received === "object") {
    // An object with no prototype has no constructor.
    kind = `an instance of ${received.constructor?.name ?? "Object"}`;
  }
  throw new TypeError(`${need}, but got ${kind}.`);
}

/** Says what is needed and what kind of value came instead, without printing its contents. */
export function refuse(need: string, received: unknown): never {
  const kind =
    typeof received === "object"
      ? received &&
        `an instance of ${(received.constructor as { name: string } | undefined)?.name ?? "Object"}`
      : received === undefined
        ? received
        : `a ${typeof received}`;
  throw new TypeError(`${need}, but got ${String(kind)}.`);
}

/** A class's `prototype` is read-only. So is a frozen function's, which only its source gives away. */
export function isClass(value: unknown): boolean {
  return (
    typeof value === "function" &&
    Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false &&
    (!Object.isFrozen(value) || /^class\b/.test(Function.prototype.toString.call(value)))
  );
}

/** Only `new` knows. The proxy can be constructed if the value can, and runs none of its code. */
export function isConstructor(value: unknown): value is new () => object {
  // Stryker disable BlockStatement: without its `return`, the `catch` gives `undefined`, as falsy
  try {
    // QuickJS refuses `new` on this proxy, and a bundler may drop a call whose result goes unused.
    // Stryker disable next-line ArrayDeclaration: the trap takes no notice of arguments
    return !!Reflect.construct(new Proxy(value as new () => object, { construct: () => ({}) }), []);
  } catch {
    return false;
  }
  // Stryker restore BlockStatement
}

/** Counts prototypes, because `Object.prototype` is a different object in each realm. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** An object made by `Object.create(defaults)`, and not by a class. */
export function isDerivedObject(value: object): boolean {
  return (
    !isPlainObject(value) && !Object.hasOwn(Object.getPrototypeOf(value) as object, "constructor")
  );
}

export function isChainKey(value: unknown): value is string | symbol {
  return typeof value === "string" || typeof value === "symbol";
}

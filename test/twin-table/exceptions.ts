/** The cells that do not match their twins, each under the heading of its limit in docs/limits.md. */
export const exceptions = [
  {
    limit: "A generic base whose static is retyped",
    bases: ["a generic class with a static typed any"],
    links: ["an override", "an override as const", "an overriding getter", "links around a mixin"],
  },
  {
    limit: "A base with a static that is its subclass",
    bases: ["a static that is its subclass"],
    links: [
      "an override as const",
      "an overriding object",
      "an overriding method",
      "an overriding getter",
      "a callback",
      "a callback as const",
    ],
  },
];

/** The cells that do not match their twins, each under the heading of its limit in the docs. */
export const exceptions = [
  {
    limit: "A generic base whose static is retyped",
    bases: ["a generic class with a static typed any"],
    links: [
      "an override",
      "an override as const",
      "an overriding getter",
      "links around a mixin",
      "a contract that the default does not meet",
      "an abstract contract that the default does not meet",
      "a checked class that the default does not meet",
      "a checked class that keeps the default",
      "a shared base class",
    ],
  },
  {
    limit: "A class body below `inherit: false`",
    bases: [
      "a generic class",
      "a generic class with a default",
      "a generic abstract class",
      "a generic class with a static typed any",
      "a generic class that takes any arguments",
      "a generic interface",
      "a type parameter in the arguments alone",
      "a type parameter that nothing uses",
      "a type parameter that is the subclass",
      "an index signature",
      "a string index signature",
      "a protected static",
    ],
    links: ["such a contract that the class meets"],
  },
  {
    limit: "What an abstract contract does not refuse",
    bases: [
      "an interface whose instances are any",
      "the same with a prototype",
      "an interface that takes and makes any",
    ],
    links: ["an abstract contract that the class forgets"],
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
      "a contract that the default does not meet",
      "an abstract contract that the default does not meet",
      "such a contract that the class meets",
      "such a contract that a mixin meets",
    ],
  },
  {
    limit: "A base with a static that is its subclass",
    bases: [
      "a static that is its subclass",
      "a factory that is told its subclass",
      "such a factory with a prototype typed any",
    ],
    links: ["a shared base class", "a shared base class, and one that forgets"],
    onlyWith: "another key",
  },
];

/** The cells of the table of mixins in which the mixin's `size` does not win. */
export const mixinExceptions = [
  {
    // Only that parent has its `size` from a class.
    limit: "A mixin constrained by a whole class",
    applies: (form: string, parent: string) =>
      /framework's class|root of the chain/.test(form) && parent === "a root",
  },
  {
    limit: "A mixin whose static does not win",
    applies: (form: string, parent: string) =>
      parent !== "a root" &&
      (form.startsWith("returning") || (form === "extending a link" && parent !== "below a class")),
  },
];

/** The cells of the table of self-references that are circular. */
export const selfReferenceExceptions = [
  {
    limit: "A function that names its class, near a mixin",
    applies(form: string, place: string, row: string, strictNullChecks: boolean) {
      const makesLinks = /^returning|^extending/.test(form);
      if (/override of a mixin|^the same/.test(place))
        return !strictNullChecks || makesLinks || /framework's class|root of the chain/.test(form);
      if (
        place === "a method of the base" &&
        /^(annotated|returning).*framework's class/.test(form)
      )
        return row !== "alone";
      if (place === "a mixin's static") return makesLinks && row !== "alone";
      return makesLinks && /^a (method|link)/.test(place) && row === "before two";
    },
  },
];

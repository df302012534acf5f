import {
  demands,
  isFinished,
  keysToDeclare,
  type Model,
  needsAbstractSubclass,
  typedKeys,
} from "./model.ts";

/** `exact` goes by identity, so it fails on `any` and on `never`. */
export const assertionHelpers = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exact<Actual, Expected>(proof: Same<Actual, Expected>): void;
type IsReadonly<Owner, Key extends keyof Owner> = Same<Pick<Owner, Key>, Readonly<Pick<Owner, Key>>>;`;

const refused = (statement: string) => `// @ts-expect-error\n${statement}`;
const exact = (actual: string, expected: unknown) => `exact<${actual}, ${expected}>(true);`;
const union = (types: string[]) => [...new Set(types)].map((type) => `(${type})`).join(" | ");
const common = (records: object[]) =>
  Object.keys(records[0]).filter((key) => records.every((record) => key in record));

/** What must hold for the class `name`, which is one of `variants`. */
export function assertionsOn(name: string, variants: Model[], parent?: string) {
  const [first] = variants;
  const single = variants.length === 1;
  const lines = [refused(`${name}.absent;`)];

  const isTyped = (key: string) => variants.every((model) => typedKeys(model).includes(key));

  for (const key of Object.keys(first.statics).filter(isTyped)) {
    const type = union(variants.map(({ statics }) => statics[key].type));
    const { readonly } = first.statics[key];
    // Two equal function or tuple types stay two members of a union.
    if (single || !/[[(]/.test(first.statics[key].type)) {
      lines.push(exact(`(typeof ${name})["${key}"]`, type));
    }
    if (single && readonly !== undefined) {
      lines.push(exact(`IsReadonly<typeof ${name}, "${key}">`, readonly));
    }
  }

  const added = common(variants.map((variant) => variant.added));
  lines.push(`const added = staticsOf(${name});`);
  lines.push(exact("keyof typeof added", union(added.map((key) => `"${key}"`)) || "never"));
  for (const key of single ? added.filter(isTyped) : []) {
    lines.push(exact(`typeof added.${key}`, first.statics[key].type));
    lines.push(exact(`IsReadonly<typeof added, "${key}">`, first.added[key]));
  }

  for (const key of Object.keys(demands)) {
    const breach = `${name}[${first.key}]({ ${key}: true });`;
    lines.push(variants.some(({ contract }) => contract.includes(key)) ? refused(breach) : breach);
  }

  if (single) {
    const subclass = `class Concrete extends ${name} {}`;
    const isRefused = needsAbstractSubclass(first) || keysToDeclare(first).length > 0;
    lines.push(isRefused ? refused(subclass) : subclass);
  }

  const construct = `const made = new ${name}(${first.base.args});`;
  if (variants.some((variant) => variant.abstract || !isFinished(variant))) {
    lines.push(refused(construct));
  } else {
    lines.push(construct);
    for (const field of common(variants.map(({ fields }) => fields))) {
      lines.push(exact(`typeof made.${field}`, first.fields[field]));
    }
    if (single && first.generic) lines.push(exact(`typeof ${first.base.generic?.read}`, "string"));
    lines.push(
      exact("typeof Symbol.species extends keyof typeof made ? false : true", first.plain),
    );
    for (const key of single && !first.plain ? first.contract : []) {
      const { type, optional } = demands[key];
      lines.push(exact(`typeof made.constructor.${key}`, optional ? `${type} | undefined` : type));
    }
    if (parent) lines.push(`made satisfies (typeof ${parent})["prototype"];`);
  }
  return `{\n${lines.join("\n")}\n}`;
}

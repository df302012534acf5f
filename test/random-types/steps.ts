import {
  bound,
  boundAfresh,
  demands,
  type Guard,
  isFinished,
  keysToDeclare,
  linked,
  type Model,
  needsAbstractSubclass,
  shapeOf,
  type Static,
  subclassed,
  typedKeys,
  widen,
} from "./model.ts";

export type Pick = <Choice>(choices: readonly Choice[]) => Choice;

/** A class in the program. After a conditional it has more than one model. */
export interface Node {
  name: string;
  variants: Model[];
}

interface Context {
  name: string;
  parent: Node;
  other: Node;
  /** `Parent["next"]`, under whichever key the parent has. */
  next: string;
  pick: Pick;
  /** How many generic helpers the program has so far. */
  helpers: number;
}

/** The source that declares `name`, and its models. `undefined` if the step does not apply. */
type Step = (context: Context) => { source: string; variants: Model[]; orphan?: true } | undefined;

const guards: Guard[] = [undefined, "abstract", "checkClasses"];
const freeKeys = ["a", "b", "c", "level"];
const freeValues = ["1", "2", '"x"', '"y"', "true"];

function member(pick: Pick) {
  const key = pick([...freeKeys, ...Object.keys(demands)]);
  return { key, value: pick(demands[key]?.values ?? freeValues) };
}

/** An object literal, and the statics that it gives. */
function literal({ parent, pick }: Context, extra = "") {
  const members = new Map(
    Array.from({ length: pick([1, 2, 3]) }, () => member(pick)).map((m) => [m.key, m.value]),
  );
  const constant = parent.variants.length > 1 || pick([true, false]);
  // Without `as const`, only a contract keeps a literal.
  const keepsMode = parent.variants[0].contract.includes("mode");
  if (!constant && !keepsMode) members.delete("mode");
  const link: Record<string, Static> = {};
  for (const [key, value] of members) {
    link[key] = { type: constant || key === "mode" ? value : widen(value), readonly: constant };
  }
  const body = [...members].map(([key, value]) => `${key}: ${value}, `).join("");
  return { link, constant, text: `{ ${body}${extra} }${constant ? " as const" : ""}` };
}

const each = (parent: Node, link: Record<string, Static>) =>
  parent.variants.map((variant) => linked(variant, link));
const only = ({ variants }: Node) => (variants.length === 1 ? variants[0] : undefined);
const indirect = (variants: Model[]) => variants.map((model) => ({ ...model, linksOnly: false }));

const readonlyStatics = (own: Record<string, Static>) =>
  Object.entries(own)
    .map(([key, { type }]) => `static readonly ${key} = ${type};`)
    .join(" ");

/** What a class writes to pass the base's type parameter on. */
function typeParametersOf({ generic, base }: Model) {
  if (!generic || !base.generic) return { parameters: "", args: "" };
  return { parameters: `<${base.generic.parameters}>`, args: `<${base.generic.args}>` };
}

export const steps: Record<string, Step> = {
  object(context) {
    const { name, next, parent } = context;
    const { link, text } = literal(context);
    return { source: `export const ${name} = ${next}(${text});`, variants: each(parent, link) };
  },

  callback(context) {
    const { name, next, parent, pick } = context;
    const model = only(parent);
    const key = pick(model ? typedKeys(model) : []);
    const { link, constant, text } = literal(context, key ? `was: [parent.${key}] as const` : "");
    if (key) link.was = { type: `readonly [${model?.statics[key].type}]`, readonly: constant };
    return {
      source: `export const ${name} = ${next}((parent) => (${text}));`,
      variants: each(parent, link),
    };
  },

  method(context) {
    const { name, next, parent, pick } = context;
    const model = only(parent);
    const key = pick(model ? typedKeys(model) : []);
    if (!model || !key) return;
    const method = `read${name}`;
    const { link, constant, text } = literal(
      context,
      `${method}() { return [this.${key}] as const; }`,
    );
    const child = linked(model, link);
    const { type } = child.unset.includes(key) ? demands[key] : child.statics[key];
    link[method] = { type: `() => readonly [${type}]`, readonly: constant };
    return { source: `export const ${name} = ${next}(${text});`, variants: each(parent, link) };
  },

  thisNext(context) {
    const { name, next, parent } = context;
    const model = only(parent);
    if (!model) return;
    const { link, text } = literal(context);
    const method = `derive${name}`;
    const type = `(typeof Maker${name})["${method}"]`;
    return {
      source: `const Maker${name} = ${next}({ ${method}() { return this[${model.key}](${text}); } });
        export const ${name} = Maker${name}.${method}();`,
      variants: indirect([linked(linked(model, { [method]: { type, readonly: false } }), link)]),
    };
  },

  class({ name, parent, pick }) {
    const model = only(parent);
    if (!model) return;
    const { key, value } = member(pick);
    // A class body can add a static, or narrow one.
    const own: Record<string, Static> = {};
    if ([undefined, widen(value)].includes(model.statics[key]?.type)) {
      own[key] = { type: value, readonly: true };
    }
    for (const missing of keysToDeclare(model))
      own[missing] = { type: pick(demands[missing].values), readonly: true };
    const { parameters, args } = typeParametersOf(model);
    const abstract = needsAbstractSubclass(model);
    const reminder = abstract ? "inherited" : model.reminder && "lifted";
    return {
      source: `export ${abstract ? "abstract " : ""}class ${name}${parameters} extends ${parent.name}${args} {
        ${readonlyStatics(own)} in${name} = "";
      }`,
      variants: [{ ...subclassed(model, own, { [`in${name}`]: "string" }), abstract, reminder }],
    };
  },

  sharedBaseClass({ name, parent, pick }) {
    const model = only(parent);
    if (!model?.checksClasses || model.reminder || needsAbstractSubclass(model)) return;
    const missing = keysToDeclare(model);
    const declared = missing.filter(() => pick([true, false]));
    const own = Object.fromEntries(
      declared.map((key) => [key, { type: pick(demands[key].values), readonly: true }]),
    );
    const { parameters, args } = typeParametersOf(model);
    const made = subclassed(model, own, { [`in${name}`]: "string" });
    // The class has the rest as optional statics, which a link overrides as it would any class's.
    const left = missing.map((key) => [key, { type: demands[key].type, readonly: false }]);
    return {
      source: `export class Between${name}${parameters} extends deferStatics(${parent.name})${args} {
          ${readonlyStatics(own)} in${name} = "";
        }
        export const ${name} = requireStatics(Between${name});`,
      variants: [
        { ...made, declared: false, inherited: { ...Object.fromEntries(left), ...made.inherited } },
      ],
    };
  },

  contract({ name, next, parent, pick }) {
    const key = pick(Object.keys(demands));
    const guard = pick(guards);
    return {
      source: `export const ${name} = ${next}(contract<${shapeOf([key])}>(${guard ? `{ ${guard}: true }` : ""}));`,
      variants: parent.variants.map((model) => bound(model, key, guard)),
    };
  },

  contractAfresh({ name, next, parent, pick }) {
    const model = only(parent);
    if (!model) return;
    // Mostly a key that the chain has, as the option is for those.
    const keys = Object.keys(demands);
    const key = pick([pick(keys), ...keys.filter((one) => one in model.statics)]);
    // A documented limit: a class's static gains `undefined` only on a rebuilt base.
    if (key in model.inherited && model.base.fragile) return;
    const guard = pick(guards);
    return {
      source: `export const ${name} = ${next}(contract<${shapeOf([key])}>({ inherit: false, ${guard ? `${guard}: true` : ""} }));`,
      variants: [boundAfresh(model, key, guard)],
    };
  },

  adopt({ name, parent }) {
    return {
      source: `export const ${name} = adoptStatics(${parent.name});`,
      variants: parent.variants,
    };
  },

  genericContract({ name, parent, pick, helpers }) {
    const model = only(parent);
    if (!model || helpers >= 3) return;
    const key = pick(Object.keys(demands));
    return {
      source: `export const help${name} = <Shape extends object>() => ${parent.name}[${model.key}](contract<Shape>());
        export const ${name} = help${name}<${shapeOf([key])}>();`,
      variants: [bound(model, key)],
    };
  },

  mixin({ name, next, parent, pick }) {
    const model = only(parent);
    if (!model || model.abstract) return;
    const body = `{ static from${name} = 1; in${name} = ""; }`;
    const own = { [`from${name}`]: { type: "number", readonly: false } };
    const made = { ...subclassed(model, own, { [`in${name}`]: "string" }), declared: false };
    // A declaration file cannot hold a class expression that has a protected member. And an inline
    // mixin's class is concrete.
    if (
      model.base.fragile ||
      model.reminder ||
      needsAbstractSubclass(model) ||
      pick([true, false])
    ) {
      return {
        source: `const mix${name} = <Parent extends new (...args: any[]) => object>(parent: Parent) => class extends parent ${body};
          export const ${name} = ${next}(mix${name});`,
        // The links above it can still be overridden for nothing.
        variants: [{ ...made, inherited: { ...model.inherited, ...own } }],
      };
    }
    return {
      source: `export const ${name} = ${next}((parent) => class extends parent ${body});`,
      variants: [made],
    };
  },

  overridingMixin({ name, next, parent, pick }) {
    const model = only(parent);
    const key = pick(["a", "b", "c", "table"]);
    // What a mixin does to a static of a class is in the table of twins.
    if (!model || model.abstract || key in model.inherited) return;
    const own = { [key]: { type: "string", readonly: false } };
    // A literal of another kind would make the mixin's class `never`, which is refused.
    if (/^(\d|true|boolean)/.test(model.statics[key]?.type ?? "")) return;
    return {
      source: `const mix${name} = <Parent extends new (...args: any[]) => object>(parent: Parent) => class extends parent { static ${key} = ""; };
        export const ${name} = ${next}(mix${name});`,
      variants: [
        {
          ...subclassed(model, own, {}),
          declared: false,
          inherited: { ...model.inherited, ...own },
        },
      ],
    };
  },

  join({ name, next, parent, other }) {
    const model = only(other);
    // A static that may be `undefined` is no value for a contract.
    if (!model || model.unset.some((key) => key in model.added)) return;
    // A documented limit: on a base that is not rebuilt, an overridden function is an overload.
    const methods = Object.keys(model.added).filter((key) => /^(derive|read)/.test(key));
    if (parent.variants.some(({ inherited }) => methods.some((key) => key in inherited))) return;
    const link = Object.fromEntries(
      Object.entries(model.added).map(([key, readonly]) => [
        key,
        { type: model.statics[key].type, readonly },
      ]),
    );
    return {
      source: `export const ${name} = ${next}(staticsOf(${other.name}));`,
      variants: each(parent, link),
    };
  },

  branch({ name, parent, pick }) {
    const key = pick([...freeKeys, "table"]);
    return {
      source: `export const [${name}] = branches(${parent.name}, ["${key}", "other"]);`,
      variants: indirect(each(parent, { [key]: { type: `"${key}"`, readonly: true } })),
    };
  },

  helper({ name, parent, pick, helpers }) {
    // TypeScript 5.4 runs out of steps on more than a few in a row.
    if (helpers >= 3) return;
    const { key, value } = member(pick);
    const chainKey = parent.variants[0].key;
    const chain = `Chainable<abstract new (...args: never) => object, {}, ${typeOfKey(chainKey)}>`;
    return {
      source: `export const help${name} = <Chain extends ${chain}>(chain: Chain) => chain[${chainKey}]({ ${key}: ${value} } as const);
        export const ${name} = help${name}(${parent.name});`,
      variants: indirect(each(parent, { [key]: { type: value, readonly: true } })),
    };
  },

  rewrap({ name, parent, pick }) {
    const { key: own, plain } = parent.variants[0];
    // A declared class with plain instances is known by its own key, or by `next`.
    const key =
      plain && own !== '"next"' && parent.variants.some(({ declared }) => declared)
        ? own
        : pick(chainKeys);
    return {
      source: `export const ${name} = Chainable(${parent.name}, ${key});`,
      variants: indirect(each(parent, {})).map((model) => ({ ...model, key })),
    };
  },

  alias({ name, parent }) {
    const model = only(parent);
    if (!model?.linksOnly) return;
    const statics = Object.entries(model.added).map(
      ([key, readonly]) => `${readonly ? "readonly " : ""}${key}: ${model.statics[key].type}`,
    );
    const key = typeOfKey(model.key);
    const options = model.plain ? `{ key: ${key}; plainInstances: true }` : key;
    const shape = shapeOf(model.contract) + (model.checksClasses ? " & CheckClasses" : "");
    const type = `typeof Base, { ${statics.join("; ")} }, ${options}, ${shape}`;
    return {
      source: `export type ${name} = Chainable<${type}>;
        export const ${name}: ${name} = ${parent.name};`,
      // The annotation forgets `abstract: true`, and what overrides replaced.
      variants: indirect([{ ...model, abstractKeys: [] }]),
      orphan: true,
    };
  },

  conditional({ name, next, parent, other }) {
    const [left, right] = [only(parent), only(other)];
    if (!left || !right || left.key !== right.key || left.base.generic || left.base.overloaded)
      return;
    // A documented limit: below a mixin, such a union hides the unfinished member.
    if (left.base.bare && left.plain && isFinished(left) !== isFinished(right)) return;
    // Each side gets a link of its own, or the compiler may reduce the union to one of them.
    const side = (value: string) => ({ [`side${name}`]: { type: value, readonly: true } });
    return {
      source: `export const ${name} = flag
        ? ${next}({ side${name}: 1 } as const)
        : ${other.name}[${right.key}]({ side${name}: 2 } as const);`,
      variants: [linked(left, side("1")), linked(right, side("2"))],
      orphan: true,
    };
  },
};

/** As source text. `extend` is a symbol that every program declares. */
export const chainKeys = ['"next"', '"next"', '"with"', "extend"];

const typeOfKey = (key: string) => (key === "extend" ? "typeof extend" : key);

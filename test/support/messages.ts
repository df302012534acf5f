// One misuse for each message that the types can print, with the whole of that message and its closing quote.
export const misusePrelude = `
  type Class = new (...args: any[]) => object;
  const Root = Chainable(class { static readonly size = 1; });
  const Model = Root.next(contract<{ kind: "a" | "b" }>());
  const needsTitle = (parent: { title: string }) => ({ heading: parent.title });
  const needsCall = contract<{ call(text: string): number }>();
  const wide = <Base extends Class>(base: Base) => class extends base { static kind = "a"; };
  const clashing = <Base extends Class>(base: Base) => class extends base { static readonly size = 2; };`;

const nothing =
  'The callback returns nothing. An object after => needs parentheses, as in (parent) => ({ size: 1 }), and a block needs return."';
const notA = (kind: string) => `A link must be a plain object of statics, not ${kind}."`;

export const misuses = [
  ["Root.next((parent) => { size: 1 })", nothing],
  ["Model.next(() => {})", nothing],
  [
    "Root.next(() => 1)",
    'The callback must return a plain object of statics, or a subclass of its parent."',
  ],
  ["Root.next(1)", 'A link must be a plain object of statics, or a callback that returns one."'],
  [
    "Root.next(undefined)",
    'A link must be a plain object of statics, or a callback that returns one."',
  ],
  ["Root.next(Map)", notA("a class or function. For a class, pass staticsOf(C)")],
  ["Root.next([1])", notA("an array")],
  ["Root.next(new Date())", notA("a Date")],
  ["Root.next(/a/)", notA("a RegExp")],
  ["Root.next(async () => ({}))", notA("a promise")],
  ["Root.next(new Map())", notA("a collection")],
  ["Root.next({ next: 1 })", 'is the chain key. Give the static another key."'],
  ["Root.next({ prototype: 1 })", 'cannot be replaced. Give the static another key."'],
  ["Model.next({ kind: 1 })", 'must have the type that the contract gives it."'],
  ["Root.next(needsTitle)", 'Add it to the chain first."'],
  ["Root.next(needsCall)", 'or add the static to the chain first."'],
  ["Model.next(wide)", "Annotate the mixin's result, or narrow the static's type.\""],
  ["Root.next(clashing)", 'Widen both, or override it in a link."'],
  ["Root.next(() => Map)", 'with a generic type if you annotate parent."'],
  ["Chainable(Date, 'now')", 'Pass another key to Chainable."'],
  ["Chainable(Date, { key: 'with', plain: true })", "Use 'key' or 'plainInstances'.\""],
  ["staticsOf(Date)", 'This class has no chain. Wrap it in Chainable first."'],
  ["requireStatics(Model)", 'whose Shape is not a type parameter."'],
];

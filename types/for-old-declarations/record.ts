/** A class expression in an old declaration file has no record, but its brand lists the added keys. */
export type RecordFromBrand<Instance> = {
  depth: [];
  statics: {};
  temporary: unknown;
  added: Instance extends { [Symbol.species]: { added: infer Added } } ? Added : {};
  plain: false;
  rebuilt: unknown;
  original: unknown;
};

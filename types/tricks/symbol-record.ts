/** `Record` for one unique symbol. Exported for declaration emit. */
export type SymbolRecord<Key extends symbol, Value> = {
  // A declaration file can spell a symbol key only if the property has a declaration. One that
  // `Record` made has none, so exporting an override or a `staticsOf` that copies it would give
  // TS4118. This borrows the declaration of `symbolKey`.
  //
  // The `as` clause always gives `Key`. A plain `as Key` would drop the borrowed declaration,
  // because the compiler keeps it only if the clause seems to give `Name` back. It judges that by
  // putting `symbol` in place of `Key`, hence the branch for `symbol`.
  [
    Name in keyof { symbolKey: 0 } as Key extends unknown
      ? symbol extends Key
        ? Name
        : Key
      : never
  ]: Value;
};

/** An object type with one property, under a key of any kind, that a `.d.ts` can spell. */
export type Property<Key extends PropertyKey, Value> = Key extends symbol
  ? symbol extends Key
    ? { [Name in Key]: Value }
    : SymbolRecord<Key, Value>
  : { [Name in Key]: Value };

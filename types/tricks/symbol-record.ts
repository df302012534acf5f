/** `Record` for one unique symbol. Exported for declaration emit. */
export type SymbolRecord<Key extends symbol, Value> = {
  // A `.d.ts` can spell a symbol key only if the property has a declaration (TS4118). One made by
  // `Record` has none, which shows once an override or `staticsOf` copies it. This borrows one.
  //
  // The `as` clause gives `Key`. A plain `as Key` would drop the declaration, which is kept only by a
  // clause that seems to give `Name` back. The compiler judges that by putting `symbol` for `Key`.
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

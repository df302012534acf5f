/** `Record` for one unique symbol. Exported for declaration emit. */
export type SymbolRecord<Key extends symbol, Value> = {
  // A `.d.ts` can spell a symbol key only if the property has a declaration (TS4118). One made by
  // `Record` has none, which shows once an override or `staticsOf` copies it. This borrows one.
  [Name in keyof { symbolKey: 0 } as RenameKeepingDeclaration<Name, Key>]: Value;
};

/**
 * `Key`. A plain `as Key` drops the declaration: it is kept only by a clause that seems to give `Name`
 * back. The compiler judges that by putting `symbol` for `Key`, which is why `Key` must be unique.
 */
type RenameKeepingDeclaration<Name, Key extends symbol> = Key extends unknown
  ? symbol extends Key
    ? Name
    : Key
  : never;

/** An object type with one property, under a key of any kind, that a `.d.ts` can spell. */
export type Property<Key extends PropertyKey, Value> = Key extends symbol
  ? symbol extends Key
    ? { [Name in Key]: Value }
    : SymbolRecord<Key, Value>
  : { [Name in Key]: Value };

/** `{ a: 1; b?: 2; [key: string]: unknown }` gives `"a" | "b"`, where `keyof` gives `string | number`. */
export type NamedKeys<Source> = number extends keyof Source
  ? WithoutIndexKeys<Source>
  : symbol extends keyof Source
    ? WithoutIndexKeys<Source>
    : keyof Source;

type WithoutIndexKeys<Source> = keyof {
  [Key in keyof Source as {} extends Record<Key, 0> ? never : Key]: 0;
};

/** `{ a: 1; b?: 2; [key: string]: unknown }` gives `"a"`. */
export type RequiredKeys<Source> = keyof {
  [Key in keyof Source as {} extends Pick<Source, Key> ? never : Key]: 0;
};

/**
 * The keys and modifiers of `Source`, without its values. Reading a getter's type while its link is
 * being checked would make that type `any`, so questions about keys are asked of this.
 */
export type Blank<Source> = { [Key in keyof Source]: 0 } & unknown;

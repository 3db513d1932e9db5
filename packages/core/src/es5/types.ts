/** Helpers for the public types, which must fit those of TypeScript's own `Intl`. */

/** The same members, of which an optional one is absent and never `undefined`, as in `resolvedOptions()`. */
export type Defined<Members> = { [Key in keyof Members]: Exclude<Members[Key], undefined> };

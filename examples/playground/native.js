/** The members of the browser's own Intl: none, if it has no Intl. */
export const native = Object.defineProperties({}, Object.getOwnPropertyDescriptors(globalThis.Intl ?? {}));

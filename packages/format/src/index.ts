/** String formatting: `intl402/format`. */
import { connectServices } from './localized/for-locale.ts';

export * from './plain.ts';

/**
 * Names the locale once, for `format`, `fmt` and shortcuts to the services.
 *
 * The call also lends the services to plain `format` and `fmt`. It is marked as pure so that a bundler drops
 * it, and all the services with it, from an app that never mentions `forLocale`.
 */
export const forLocale = /* @__PURE__ */ connectServices();

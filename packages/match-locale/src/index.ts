/** `intl402/match-locale`: which of the app's translations a user gets. */
import { isObject } from '../../core/src/es5/conversions.ts';
import type { LocaleLike } from '../../core/src/locales/locale-list.ts';
import { getAppLocales } from './app-locales.ts';
import { findBestMatch } from './best-match.ts';

/** One tag, a list of them from the most wanted, or an Accept-Language header. */
export type RequestedLocales =
  string | LocaleLike | readonly (string | LocaleLike | null | undefined)[] | null | undefined;

/**
 * The member of `available` that serves the user best, as it is spelt there, or else `fallback`. Nothing in `requested`
 * makes it throw. A malformed tag in `available` is a RangeError.
 */
export function matchLocale<
  Tag extends string | LocaleLike,
  Fallback extends string | LocaleLike | null | undefined = undefined,
>(requested: RequestedLocales, available: readonly Tag[], fallback?: Fallback): Tag | Fallback {
  const items = isObject(requested) && 'length' in requested ? requested : [requested];
  const best = findBestMatch(items, getAppLocales(available, items.length > 0 && items[0]));
  return best ? available[best.index] : (fallback as Fallback);
}

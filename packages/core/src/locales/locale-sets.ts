/**
 * Sets of CLDR's locales, as strings such as "0k3v mn-Mong mn-Mong-MN ". The encoder is in scripts/lib/coverage.ts.
 *
 * A string starts with a bit for each language of the index of locales. Any other locale is a member if its prefix is,
 * unless it is listed, which reverses that. If mn is out, then here mn-Mong is in, and mn-Mong-MN is out again.
 */

export const BITS_PER_DIGIT = 5;
export const BITS_BASE = 32;

/** `place` is that of the locale's language in the index. */
export function isInLocaleSet(set: string, locale: string, place: number): boolean {
  const hyphen = locale.lastIndexOf('-');
  if (hyphen > 0) return set.indexOf(` ${locale} `) > 0 !== isInLocaleSet(set, locale.slice(0, hyphen), place);
  return ((parseInt(set.charAt(place / BITS_PER_DIGIT), BITS_BASE) >> (place % BITS_PER_DIGIT)) & 1) === 1;
}

/** Sets of locales, as strings such as " aa mn-Mong mn-Mong-MN ". The encoder is in scripts/lib/coverage.ts. */

/** A locale is a member if its prefix is. Each listed one reverses that: here, aa-DJ is in and mn-Mong-MN is out. */
export function isInLocaleSet(set: string, locale: string): boolean {
  const hyphen = locale.lastIndexOf('-');
  return set.indexOf(` ${locale} `) >= 0 !== (hyphen > 0 && isInLocaleSet(set, locale.slice(0, hyphen)));
}

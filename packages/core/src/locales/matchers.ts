/** Matching one requested locale against the loaded ones. */
import { hasSlice } from '../data/registry.ts';
import { findKnownLocale, nearestKnownLocale, truncate, withoutAlias } from './locale-index.ts';

export type LocaleMatcher = 'lookup' | 'best fit';

/** A service's [[AvailableLocales]]. */
export interface AvailableLocales {
  readonly kind: string;
  /** For a service whose data is all in its code: every CLDR locale is available, loaded or not. */
  readonly needsNoSlices: boolean;
}

/** The id of the loaded slice that serves exactly `locale`, if that locale is available. */
export function findDataLocale(available: AvailableLocales, locale: string): string | undefined {
  if (locale === 'und') return undefined;
  if (available.needsNoSlices) return findKnownLocale(locale) && withoutAlias(locale);
  if (hasSlice(available.kind, locale)) return locale;
  const target = withoutAlias(locale);
  return hasSlice(available.kind, target) ? target : undefined;
}

/** https://tc39.es/ecma402/#sec-lookupmatchinglocalebyprefix */
function lookupMatchingLocaleByPrefix(available: AvailableLocales, baseName: string): string {
  let prefix = baseName;
  while (prefix && !findDataLocale(available, prefix)) prefix = truncate(prefix);
  return prefix;
}

/**
 * https://tc39.es/ecma402/#sec-lookupmatchinglocalebybestfit
 * Follows CLDR's inheritance, which knows regional parents and scripts, before it falls back to a prefix.
 */
function lookupMatchingLocaleByBestFit(available: AvailableLocales, baseName: string): string {
  if (findDataLocale(available, baseName)) return baseName;
  let ancestor = nearestKnownLocale(baseName);
  while (ancestor && !findDataLocale(available, ancestor)) ancestor = findKnownLocale(ancestor)?.parent ?? '';
  return ancestor || lookupMatchingLocaleByPrefix(available, baseName);
}

/** The available locale that serves `baseName`, or "". */
export function matchLocale(available: AvailableLocales, baseName: string, matcher: LocaleMatcher): string {
  return (matcher === 'lookup' ? lookupMatchingLocaleByPrefix : lookupMatchingLocaleByBestFit)(available, baseName);
}

/** The CLDR locale that would serve `baseName` best, if there is one and it is not loaded. */
export function findMissingLocale(available: AvailableLocales, baseName: string): string | undefined {
  // An app that asks for the very locales it has loaded never unpacks the index.
  if (findDataLocale(available, baseName)) return undefined;
  const known = nearestKnownLocale(baseName);
  return known && !findDataLocale(available, known) ? withoutAlias(known) : undefined;
}

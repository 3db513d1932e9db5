/** Matching one requested locale against the loaded ones. */
import { canObtainSlice } from '../data/available.ts';
import { registry, supply } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';
import { findKnownLocale, listScripts, nearestKnownLocale, truncate, withoutAlias } from './locale-index.ts';

export type LocaleMatcher = 'lookup' | 'best fit';

/** A service's [[AvailableLocales]]. */
export interface AvailableLocales {
  readonly kind: string;
  /** For a service whose data is all in its code: every CLDR locale is available, loaded or not. */
  readonly needsNoSlices: boolean;
  /** Whether CLDR has nothing for a locale that the service needs. Loading it does not make it available. */
  readonly lacks?: (id: string) => boolean;
}

/** Whether the service has a use for the slice `id`. */
export function isOffered(available: AvailableLocales, id: string): boolean {
  return id !== 'und' && (!available.lacks?.(id) || !!registry.overridden[sliceName(available.kind, id)]);
}

/** The id of the loaded slice that has the data of exactly `locale`, if the service offers it. */
export function findDataLocale(available: AvailableLocales, locale: string): string | undefined {
  const { kind } = available;
  if (available.needsNoSlices) return findKnownLocale(locale) && withoutAlias(locale);
  const id = canObtainSlice(kind, locale) ? locale : withoutAlias(locale);
  return (
    supply.definitions?.findLocale(available, locale) ||
    (isOffered(available, id) && canObtainSlice(kind, id) ? id : undefined)
  );
}

/**
 * The id of the slice that serves `locale`, if that locale is available. A language is available with any of its
 * scripts, as https://tc39.es/ecma402/#sec-internal-slots demands: zh-Hant serves zh until zh is loaded.
 */
export function findServingLocale(available: AvailableLocales, locale: string): string | undefined {
  let id = findDataLocale(available, locale);
  for (const script of id ? [] : listScripts(locale)) id ||= findDataLocale(available, script);
  return id;
}

type LocaleTest = (available: AvailableLocales, locale: string) => unknown;

/** https://tc39.es/ecma402/#sec-lookupmatchinglocalebyprefix */
function findPrefix(available: AvailableLocales, baseName: string, test: LocaleTest): string {
  let prefix = baseName;
  while (prefix && !test(available, prefix)) prefix = truncate(prefix);
  return prefix;
}

/** Follows CLDR's inheritance, which knows regional parents and scripts. */
function findAncestor(available: AvailableLocales, baseName: string, test: LocaleTest): string {
  if (test(available, baseName)) return baseName;
  let ancestor = nearestKnownLocale(baseName);
  while (ancestor && !test(available, ancestor)) ancestor = findKnownLocale(ancestor)?.parent || '';
  return ancestor;
}

/**
 * The available locale that serves `baseName`, or "". Best fit tries the ancestors before the prefixes:
 * https://tc39.es/ecma402/#sec-lookupmatchinglocalebybestfit
 */
export function findMatchingLocale(available: AvailableLocales, baseName: string, matcher: LocaleMatcher): string {
  const ancestor = matcher === 'lookup' ? '' : findAncestor(available, baseName, findDataLocale);
  return ancestor || findPrefix(available, baseName, findServingLocale);
}

function canBeLoaded(available: AvailableLocales, locale: string): unknown {
  return findKnownLocale(locale) && isOffered(available, withoutAlias(locale));
}

/** The CLDR locale that would serve `baseName` best, if there is one and it is not loaded. */
export function findMissingLocale(available: AvailableLocales, baseName: string): string | undefined {
  // An app that asks for the very locales it has loaded never works out how they are related.
  if (findDataLocale(available, baseName)) return undefined;
  const best = findAncestor(available, baseName, canBeLoaded) || findPrefix(available, baseName, canBeLoaded);
  return best && !findDataLocale(available, best) ? withoutAlias(best) : undefined;
}

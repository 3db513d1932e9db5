/** `loadLocale`: from a preference list to the slices of one locale. */
import { stubs } from '../../../../data/embedded/stub-locales.ts';
import { isAtHand } from '../data/available.ts';
import { registry } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';
import { describe, isObject } from '../es5/conversions.ts';
import { append, contains, join, map, slice } from '../es5/lists.ts';
import { hasOwn } from '../es5/records.ts';
import { getBaseName, requireLanguageTag } from '../locales/language-tag.ts';
import { findKnownLocale, isKnownMember, nearestKnownLocale, truncate, withoutAlias } from '../locales/locale-index.ts';
import { tagOfLocale, type LocalesArgument } from '../locales/locale-list.ts';
import { tagFromLocaleName } from '../locales/locale-names.ts';
import { isOffered } from '../locales/matchers.ts';
import { dataSource } from './data-source.ts';
import { absence, attempt, toLoadError, type LoadError } from './files.ts';
import { loadSlices } from './load-slices.ts';
import { loadLocaleFiles, MANIFEST, requestManifest, type Manifest } from './manifest.ts';

interface Candidate {
  /** A CLDR locale. */
  readonly locale: string;
  /** The tag that it serves. */
  readonly tag: string;
}

/** The names by which a POSIX system says that it has no preference. */
const NO_PREFERENCE = ['C', 'POSIX'];

/** Whether CLDR has too little for a locale, as for "aa", to satisfy the services of `kinds`, or else those in use. */
function isStub(locale: string, kinds: readonly string[] | undefined): boolean {
  const id = withoutAlias(locale);
  if (!isKnownMember(stubs, id)) return false;
  let served = 0;
  for (const name in registry.services) {
    const service = registry.services[name]!;
    if (kinds && !contains(kinds, service.kind)) continue;
    if (!isOffered(service, id)) return true;
    served++;
  }
  return served < (kinds?.length ?? 1);
}

/** A list is a negotiation, in which a locale's ancestors come before the next locale, and stubs come last. */
function listCandidates(names: readonly string[], kinds?: readonly string[]): Candidate[] {
  const candidates: Candidate[] = [];
  const lastResorts: Candidate[] = [];
  for (const name of names) {
    const tag = tagFromLocaleName(name);
    if (!tag || (names.length > 1 && contains(NO_PREFERENCE, name.split('.')[0]))) continue;
    for (let locale = nearestKnownLocale(getBaseName(tag)); locale; locale = findKnownLocale(locale)!.parent) {
      append(isStub(locale, kinds) ? lastResorts : candidates, { locale, tag });
      // A stub of a script falls to its language, as mn-Mong does to mn.
      const language = truncate(locale);
      const fallsToLanguage =
        language && !findKnownLocale(locale)!.parent && isStub(locale, kinds) && !isStub(language, kinds);
      if (fallsToLanguage) append(candidates, { locale: language, tag });
    }
  }
  for (const candidate of lastResorts) append(candidates, candidate);
  if (candidates.length === 0) throw new RangeError(`CLDR has no locale for ${describe(join(names, ', '))}`);
  return candidates;
}

/** One tag alone does not fall to its ancestors. A folder may hold a stub without the language that stands in for it. */
function listExact(candidates: readonly Candidate[]): Candidate[] {
  const { locale, tag } = candidates[0];
  const nearest = nearestKnownLocale(getBaseName(tag));
  return nearest === locale ? [candidates[0]] : [candidates[0], { locale: nearest, tag }];
}

/** The slices that a tag's keywords name, which need not exist, if `isWanted` agrees. */
function listOptIns(tag: string, isWanted: (name: string, service: string) => unknown): string[] {
  const { ca, co } = requireLanguageTag(tag).keywords;
  const names: string[] = [];
  if (ca && isWanted(`calendars/${ca}`, 'DateTimeFormat')) append(names, `calendars/${ca}`);
  if (co && isWanted(`collations/${co}`, 'Collator')) append(names, `collations/${co}`);
  return names;
}

/** Loads all that the folder has for a candidate. Undefined if neither the folder nor the app has it. */
function loadIfListed({ locale, tag }: Candidate, { kinds, locales, optIns }: Manifest): Promise<string> | undefined {
  const id = withoutAlias(locale);
  const ids = hasOwn(locales, id) ? locales[id] : [];
  const names: string[] = [];
  for (const kind of kinds) {
    if (isAtHand(sliceName(kind, id))) append(names, sliceName(kind, id));
  }
  if (ids.length + names.length === 0) return undefined;
  const named = listOptIns(tag, (name) => contains(optIns, name));
  for (const name of named) append(names, name);
  return loadLocaleFiles(kinds, ids, names).then(() => locale);
}

function loadListed(candidates: readonly Candidate[], manifest: Manifest): Promise<string> {
  for (const candidate of candidates) {
    const load = loadIfListed(candidate, manifest);
    if (load) return load;
  }
  throw toLoadError(describe(candidates[0].tag), absence('The data was not sliced with that locale'));
}

/** Without a manifest, only the services in use tell what to ask for, and only asking tells what is there. */
function loadByTrying(candidates: readonly Candidate[], firstError?: LoadError): Promise<string> {
  const { locale, tag } = candidates[0];
  const optIns = listOptIns(tag, (_, service) => registry.services[service]);
  const names = slice(optIns);
  for (const name in registry.services) {
    const { kind, needsNoSlices } = registry.services[name]!;
    if (!needsNoSlices) append(names, sliceName(kind, withoutAlias(locale)));
  }
  return loadSlices(names).then(
    () => locale,
    (error: LoadError) => {
      if (!error.isAbsent) throw error;
      const rest = slice(candidates, optIns.length > 0 ? 0 : 1);
      if (rest.length === 0) throw firstError || error;
      if (optIns.length > 0) rest[0] = { locale, tag: locale };
      return loadByTrying(rest, firstError || error);
    },
  );
}

/**
 * Loads a locale, with the calendar and the collation that its tag names. It takes any name that a device reports. Of
 * a list, it loads the first that the data source has. Resolves to the locale that was loaded.
 */
export function loadLocale(locales: NonNullable<LocalesArgument>): Promise<string> {
  return attempt(() => {
    const isList = isObject(locales) && 'length' in locales;
    const entries = (isList ? locales : [locales]) as readonly unknown[];
    const names = map(entries, (entry) => tagOfLocale(entry) || String(entry));
    const candidates = listCandidates(names);
    return requestManifest()
      .then((manifest) =>
        manifest
          ? loadListed(listCandidates(names, manifest.kinds), manifest)
          : loadByTrying(isList ? candidates : listExact(candidates)),
      )
      .catch((error: unknown) => {
        // The network may have been down, or the folder replaced since.
        delete dataSource.requests[MANIFEST];
        throw error;
      });
  });
}

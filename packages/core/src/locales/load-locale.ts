/** `loadLocale`: from a preference list to the slices of the services in use. */
import { attempt, loadSlices, type LoadError } from '../data/load-slices.ts';
import { registry } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';
import { describe } from '../es5/conversions.ts';
import { append, join, slice } from '../es5/lists.ts';
import { getBaseName, requireLanguageTag } from './language-tag.ts';
import { findKnownLocale, nearestKnownLocale, withoutAlias } from './locale-index.ts';
import { canonicalizeLocaleList, type LocalesArgument } from './locale-list.ts';

interface Candidate {
  /** A CLDR locale. */
  readonly locale: string;
  /** The names of the calendar and the collation to load with it. */
  readonly optIns: readonly string[];
}

/** The slices that a tag's keywords name, which need not exist. */
function listOptIns(tag: string): string[] {
  const { ca, co } = requireLanguageTag(tag).keywords;
  const names: string[] = [];
  if (ca && registry.services.DateTimeFormat) append(names, sliceName('calendars', ca));
  if (co && registry.services.Collator) append(names, sliceName('collations', co));
  return names;
}

/** A list is a negotiation, in which a locale's ancestors come before the next locale. */
function listCandidates(locales: unknown): Candidate[] {
  const tags = canonicalizeLocaleList(locales);
  const candidates: Candidate[] = [];
  for (const tag of tags) {
    const optIns = listOptIns(tag);
    let locale = nearestKnownLocale(getBaseName(tag));
    while (locale) {
      if (optIns.length > 0) append(candidates, { locale, optIns });
      append(candidates, { locale, optIns: [] });
      locale = Array.isArray(locales) ? findKnownLocale(locale)!.parent : '';
    }
  }
  if (candidates.length === 0) throw new RangeError(`CLDR has no locale for ${describe(join(tags, ', '))}`);
  return candidates;
}

function listSliceNames({ locale, optIns }: Candidate): string[] {
  const names = slice(optIns);
  for (const name in registry.services) {
    const { kind, needsNoSlices } = registry.services[name]!;
    if (!needsNoSlices) append(names, sliceName(kind, withoutAlias(locale)));
  }
  return names;
}

function loadFirst(candidates: readonly Candidate[], index: number, firstError?: LoadError): Promise<string> {
  return loadSlices(listSliceNames(candidates[index])).then(
    () => candidates[index].locale,
    (error: LoadError) => {
      if (!error.isAbsent) throw error;
      if (index + 1 === candidates.length) throw firstError ?? error;
      return loadFirst(candidates, index + 1, firstError ?? error);
    },
  );
}

/**
 * Loads a locale for the services in use, with the calendar and the collation that its tag names. Of a list, it
 * loads the first that the data source has. Resolves to the locale that was loaded.
 */
export function loadLocale(locales: NonNullable<LocalesArgument>): Promise<string> {
  return attempt(() => loadFirst(listCandidates(locales), 0));
}

/** From a preference list to the locales that `loadLocale` tries, in order. */
import { stubs } from '../../../../data/embedded/stub-locales.ts';
import { registry } from '../data/registry.ts';
import { describe } from '../es5/conversions.ts';
import { append, contains, join } from '../es5/lists.ts';
import { getBaseName } from '../locales/language-tag.ts';
import { findKnownLocale, isKnownMember, nearestKnownLocale, truncate, withoutAlias } from '../locales/locale-index.ts';
import { tagFromLocaleName } from '../locales/locale-names.ts';
import { isOffered } from '../locales/matchers.ts';

export interface Candidate {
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
export function listCandidates(names: readonly string[], kinds?: readonly string[]): Candidate[] {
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
export function listExact(candidates: readonly Candidate[]): Candidate[] {
  const { locale, tag } = candidates[0];
  const nearest = nearestKnownLocale(getBaseName(tag));
  return nearest === locale ? [candidates[0]] : [candidates[0], { locale: nearest, tag }];
}

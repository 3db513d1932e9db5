/** Negotiating a locale as ResolveLocale does, but over the locales of both this package and the host. */
import { registry } from '../data/registry.ts';
import { append, slice } from '../es5/lists.ts';
import { getHostLocale, listWantedDefaults } from '../locales/default-locale.ts';
import { getBaseName } from '../locales/language-tag.ts';
import { findDataLocale, findMissingLocale, matchLocale } from '../locales/matchers.ts';
import { lenders } from './lenders.ts';
import { hostHasLocale } from './probe.ts';
import type { Terms } from './terms.ts';

export interface Offer {
  /** What to ask the host for. Undefined for the device's locale, of which the host knows more than the name. */
  readonly locale: string | undefined;
  /** Positive if the host's locale is nearer to the request than the loaded one, and negative if it is further. */
  readonly advantage: number;
}

/** False if the host has no locale that is wanted as much as a loaded one. */
export function findOffer(name: string, terms: Terms<never>, requested: readonly string[]): Offer | false {
  const service = registry.services[name]!;
  const Host = lenders[name];
  const tags = slice(requested);
  for (const tag of listWantedDefaults()) append(tags, tag);
  for (let index = 0; index < tags.length; index++) {
    const baseName = getBaseName(tags[index]);
    const ours = matchLocale(service, baseName, 'best fit');
    if (hostHasLocale(name, Host, baseName)) {
      const theirs =
        (terms.skipsEqualLocales && findMissingLocale(service, baseName)) ||
        getBaseName(new Host(baseName, terms.leastOptions).resolvedOptions().locale as string);
      const loaded = !findMissingLocale(service, theirs) && findDataLocale(service, theirs);
      const isNearer = !loaded && theirs.split('-').length >= ours.split('-').length;
      return {
        locale: index >= requested.length && baseName === getHostLocale() ? undefined : tags[index],
        advantage: isNearer ? 1 : loaded === findDataLocale(service, ours) ? 0 : -1,
      };
    }
    if (ours) break;
  }
  return false;
}

/** Negotiating a locale as ResolveLocale does, but over the locales of both this package and the host. */
import { lenders, registry } from '../data/registry.ts';
import { append, slice } from '../es5/lists.ts';
import { listWantedDefaults } from '../locales/default-locale.ts';
import { getDeviceLocale } from '../locales/device-locale.ts';
import { getBaseName } from '../locales/language-tag.ts';
import { findDataLocale, findMissingLocale, matchLocale } from '../locales/matchers.ts';
import { hostHasLocales } from './probe.ts';
import type { Terms } from './terms.ts';

export interface HostMatch {
  /** What to ask the host for. Undefined for the device's locale, of which the host knows more than the name. */
  readonly locale: string | undefined;
  /** Positive if the host's locale is nearer to the request than the loaded one, and negative if it is further. */
  readonly advantage: number;
}

/** False if the host has no locale that is wanted as much as a loaded one. */
export function findHostMatch(name: string, terms: Terms<never>, requested: readonly string[]): HostMatch | false {
  const service = registry.services[name]!;
  const Host = lenders[name];
  const tags = slice(requested);
  for (const tag of listWantedDefaults()) append(tags, tag);
  for (let index = 0; index < tags.length; index++) {
    const baseName = getBaseName(tags[index]);
    const ours = matchLocale(service, baseName, 'best fit');
    if (hostHasLocales(name, Host, [baseName])) {
      const theirs =
        (terms.skipsEqualLocales && findMissingLocale(service, baseName)) ||
        getBaseName(new Host(baseName, terms.leastOptions).resolvedOptions().locale as string);
      const loaded = !findMissingLocale(service, theirs) && findDataLocale(service, theirs);
      const isNearer = !loaded && theirs.split('-').length >= ours.split('-').length;
      return {
        locale: index >= requested.length && tags[index] === getDeviceLocale() ? undefined : tags[index],
        advantage: isNearer ? 1 : loaded === findDataLocale(service, ours) ? 0 : -1,
      };
    }
    if (ours) break;
  }
  return false;
}

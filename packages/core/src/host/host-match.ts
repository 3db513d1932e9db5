/** Negotiating a locale as ResolveLocale does, but over the locales of both this package and the host. */
import { lenders, registry } from '../data/registry.ts';
import { append, slice } from '../es5/lists.ts';
import { listWantedDefaults } from '../locales/default-locale.ts';
import { getDeviceLocale } from '../locales/device-locale.ts';
import { getBaseName } from '../locales/language-tag.ts';
import { truncate, withoutAlias } from '../locales/locale-index.ts';
import { findDataLocale, findMissingLocale, findMatchingLocale } from '../locales/matchers.ts';
import { askOnce, hostHasLocales } from './probe.ts';
import type { Terms } from './terms.ts';

export interface HostMatch {
  /** What to ask the host for. Undefined for the device's locale, of which the host knows more than the name. */
  readonly locale: string | undefined;
  /** The base name to resolve to, if the host knows it by another. */
  readonly shown: string | false;
  /** Positive if the host's locale is nearer to the request than the loaded one, and negative if it is further. */
  readonly advantage: number;
  /** The missing locale that the host has as the device's own, whether or not it says so. */
  readonly deviceGap: string | false | undefined;
}

function isDeviceLocale(baseName: string): boolean {
  return baseName === getDeviceLocale().split('-u-')[0];
}

/** The name under which the lender has `locale`. Android takes exact matches only: zh-Hant, but not zh-TW. */
function toHostName(name: string, locale: string): string {
  for (const each of [locale, withoutAlias(locale)]) {
    if (hostHasLocales(name, lenders[name], [each])) return each;
  }
  return isDeviceLocale(locale) ? locale : '';
}

/** The longest prefix of `baseName` that the lender has, or "". */
export function findHostLocale(name: string, baseName: string): string {
  return !baseName || toHostName(name, baseName) ? baseName : findHostLocale(name, truncate(baseName));
}

/** An amount or a date, whichever the service prints. Each ignores the other's options, and other services throw. */
function printSample(name: string, locale: string | undefined): unknown {
  const numeric = 'numeric';
  const options = { style: 'currency', currency: 'EUR', year: numeric, month: numeric, day: numeric, hour: numeric };
  return askOnce(`${name} ${locale} ${getDeviceLocale()}`, () => new lenders[name](locale, options).format(1e12));
}

/** False if the host has no locale that is wanted as much as a loaded one. */
export function findHostMatch(name: string, terms: Terms<never>, requested: readonly string[]): HostMatch | false {
  const service = registry.services[name]!;
  const tags = slice(requested);
  for (const tag of listWantedDefaults()) append(tags, requested.length > 0 ? getBaseName(tag) : tag);
  for (const tag of tags) {
    const baseName = getBaseName(tag);
    const extensions = tag.slice(baseName.length);
    const ours = findMatchingLocale(service, baseName, 'best fit');
    const missing = findMissingLocale(service, baseName);
    // No host has the facts that the app has defined.
    if (!missing && registry.overridden[`${service.kind}/${findDataLocale(service, ours)}`]) break;
    const deviceGap = isDeviceLocale(baseName) && missing;
    if (requested.length === 0 && tag === getDeviceLocale()) {
      // CLDR has no file for en-TR, which iOS writes with Turkey's numbers and dates.
      const isNearer =
        missing ||
        !ours ||
        (!findDataLocale(service, baseName) && printSample(name, undefined) !== printSample(name, ours + extensions));
      return { locale: undefined, shown: false, advantage: isNearer ? 1 : 0, deviceGap };
    }
    const found = findHostLocale(name, baseName);
    if (found) {
      const locale = toHostName(name, found);
      const theirs =
        (terms.skipsEqualLocales && missing) ||
        getBaseName(new lenders[name](locale, terms.leastOptions).resolvedOptions().locale as string);
      const loaded = !findMissingLocale(service, theirs) && findDataLocale(service, theirs);
      const isNearer = !loaded && theirs.split('-').length >= ours.split('-').length;
      const advantage = isNearer ? 1 : loaded === findDataLocale(service, ours) ? 0 : -1;
      return { locale: locale + extensions, shown: locale !== found && found, advantage, deviceGap };
    }
    if (ours) break;
  }
  return false;
}

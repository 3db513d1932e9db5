/** https://tc39.es/ecma402/#sec-defaultlocale */
import { hasUnnamedData } from '../data/available.ts';
import { localeDefaults, registry } from '../data/registry.ts';
import { OPT_IN_KINDS } from '../data/slice.ts';
import { contains, split } from '../es5/lists.ts';
import { getDeviceLocale } from './device-locale.ts';
import { getBaseName } from './language-tag.ts';
import { isOffered, findMatchingLocale, type AvailableLocales } from './matchers.ts';

/** What `setDefaultLocale` was given, with its preferences, or "". */
export function getChosenLocale(): string {
  const { chosen, tag } = localeDefaults;
  return tag && tag.indexOf(`${chosen}-u-`) === 0 ? tag : chosen;
}

let description = '';
let describedAt = -1;

/** The chosen locale and the device's, as the key of what depends on them. Asking notices a change of the device's. */
export function describeDefaults(): string {
  const device = getDeviceLocale();
  if (describedAt !== registry.revision) description = `${getChosenLocale()} ${device}`.trim();
  describedAt = registry.revision;
  return description;
}

/** The tags of the chosen locale and of the device's, as far as there are any, loaded or not. */
export function listWantedDefaults(): string[] {
  return split(describeDefaults(), ' ');
}

/** A service without slices follows the first one that has some, so that all agree on the default. */
function findLoadedService(): AvailableLocales | undefined {
  for (const kind of Object.keys(registry.firstLoaded)) {
    if (!contains(OPT_IN_KINDS, kind)) return { kind, needsNoSlices: false };
  }
  return undefined;
}

/** The first locale that was loaded and that the service offers. */
function findFirstLoaded(available: AvailableLocales): string | undefined {
  const first = registry.firstLoaded[available.kind];
  if (!first || isOffered(available, first)) return first;
  for (const name in registry.slices) {
    const { kind, id } = registry.slices[name]!;
    if (kind === available.kind && isOffered(available, id)) return id;
  }
  return undefined;
}

/** The chosen locale, else the device's, else the first loaded, else English: the first that the service has data for. */
export function defaultLocale(available: AvailableLocales): string {
  const loaded = available.needsNoSlices ? findLoadedService() || available : available;
  const device = getDeviceLocale();
  return (
    findMatchingLocale(available, localeDefaults.chosen, 'best fit') ||
    findMatchingLocale(loaded, device && getBaseName(device), 'best fit') ||
    findFirstLoaded(loaded) ||
    (hasUnnamedData() && findMatchingLocale(loaded, 'en', 'lookup')) ||
    'und'
  );
}

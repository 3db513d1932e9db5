/** https://tc39.es/ecma402/#sec-defaultlocale */
import { registry, sharedState, supply } from '../data/registry.ts';
import { OPT_IN_KINDS } from '../data/slice.ts';
import { describe, toString } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { contains, split } from '../es5/lists.ts';
import type { Dictionary } from '../es5/records.ts';
import { getBaseName } from './language-tag.ts';
import { tagOfLocale, type LocaleLike } from './locale-list.ts';
import { tagFromLocaleName } from './locale-names.ts';
import { isOffered, matchLocale, type AvailableLocales } from './matchers.ts';

const state = sharedState('default-locale', {
  chosen: '',
  host: undefined as string | undefined,
});

/**
 * Sets the locale that is used when none is asked for or none matches. It takes any name that a device
 * reports, such as "de_DE.UTF-8". Without an argument, the default is the host's again.
 */
export function setDefaultLocale(locale?: string | LocaleLike): void {
  const tag = locale === undefined ? '' : tagFromLocaleName(tagOfLocale(locale) || toString(locale));
  if (tag === undefined || locale === null) {
    throw new RangeError(`Invalid default locale: ${describe(locale)}. Expected a name such as "en-US" or "en_US"`);
  }
  state.chosen = tag && getBaseName(tag);
  registry.revision++;
}

function readHostLocaleName(): unknown {
  const HostFormat = registry.host.NumberFormat as (new () => Intl.NumberFormat) | undefined;
  const environment = (globalObject.process as { env?: Dictionary<string> } | undefined)?.env;
  try {
    if (HostFormat) return new HostFormat().resolvedOptions().locale;
    const language = (globalObject.navigator as { language?: unknown } | undefined)?.language;
    return language || environment?.LC_ALL || environment?.LC_MESSAGES || environment?.LANG;
  } catch {
    // A half-built Intl, or an environment that may not be read: the host has no locale to offer.
    return undefined;
  }
}

/** The device's locale, or "". */
export function getHostLocale(): string {
  if (state.host === undefined) {
    const name = readHostLocaleName();
    const tag = typeof name === 'string' ? tagFromLocaleName(name) : undefined;
    state.host = tag ? getBaseName(tag) : '';
  }
  return state.host;
}

/** The locale that `setDefaultLocale` was given and the device's, as far as there are any, loaded or not. */
export function listWantedDefaults(): string[] {
  return split(`${state.chosen} ${getHostLocale()}`.trim(), ' ');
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

/** The chosen locale, else the host's, else the first loaded, else English: the first that the service has data for. */
export function defaultLocale(available: AvailableLocales): string {
  const loaded = available.needsNoSlices ? findLoadedService() || available : available;
  return (
    matchLocale(available, state.chosen, 'best fit') ||
    matchLocale(loaded, getHostLocale(), 'best fit') ||
    findFirstLoaded(loaded) ||
    ((supply.unpack || supply.read) && matchLocale(loaded, 'en', 'lookup')) ||
    'und'
  );
}

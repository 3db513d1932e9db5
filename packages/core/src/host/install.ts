/** The unforced installer: it keeps a host's good services, and lets the others lend what the app has not loaded. */
import { registry, supply } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import { globalObject } from '../es5/global-object.ts';
import { append, map } from '../es5/lists.ts';
import { nearestKnownLocale, withoutAlias } from '../locales/locale-index.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import type { Feature } from './feature.ts';
import { installEach } from './install-forced.ts';
import { openToLoans } from './lend.ts';
import { keptServices, lenders } from './lenders.ts';
import { hostFails, isInstalled } from './probe.ts';
import { replaceMember, reportBlocked } from './replace.ts';

function replaceHost(feature: Feature, name: string): void {
  const member = feature.members[name];
  const { terms } = feature;
  if (replaceMember(name, member, feature.installMethods)) {
    const hostMember = registry.host[name];
    if (hostMember) feature.keepExtras?.(hostMember);
    if (terms) lenders[name] = hostMember || registry.host[terms.restsOn || name];
  }
  // Also for a copy of the code that was not the first to be installed.
  if (lenders[name] && !Object.isFrozen(member)) openToLoans(name, member, terms!);
}

/** Of packed locales, only those that this user reads are a reason to replace a service. */
function listPackedUserLocales(kind: string | undefined): string[] {
  const locales: string[] = [];
  const languages = supply.isPacked && (globalObject.navigator as { languages?: string[] } | undefined)?.languages;
  for (const language of languages || []) {
    const id = withoutAlias(nearestKnownLocale(language));
    if (supply.isPacked!(`${kind}/${id}`)) append(locales, id);
  }
  return locales;
}

/** Whether one of the slices has a locale, or other data, that the host's service `name` lacks. */
function hostLacksData(feature: Feature, name: string, slices: readonly Slice[]): boolean {
  const kind = registry.services[name]?.kind;
  const locales = listPackedUserLocales(kind);
  for (const slice of slices) {
    if (slice.kind === kind && slice.id !== 'und') append(locales, slice.id);
    else if (feature.surpassesHost?.(slice)) return true;
  }
  return locales.length > 0 && hostFails(name, locales, () => true);
}

/** Keeps the host's service for as long as it has all that the app loads, before or after this call. */
function keepHost(feature: Feature, name: string): void {
  if (keptServices[name]) return;
  const judge = (slices: readonly Slice[]): void => {
    if (!isInstalled(name) && hostLacksData(feature, name, slices)) replaceHost(feature, name);
  };
  keptServices[name] = judge;
  judge(map(Object.keys(registry.slices), (slice) => registry.slices[slice]!));
  registry.listeners.installer = (slices) => {
    for (const kept in keptServices) keptServices[kept]!(slices);
    reportBlocked();
  };
}

export function install(features: readonly Feature[]): void {
  // Before 2020, hosts knew no Intl.Locale and replaced few of CLDR's aliases.
  if (
    hostFails('getCanonicalLocales', undefined, (intl) => intl.Locale && intl.getCanonicalLocales('cmn')[0] === 'zh')
  ) {
    replaceMember('getCanonicalLocales', getCanonicalLocales, undefined);
  }
  installEach(features, (feature, name) =>
    (isInstalled(name) || feature.shouldPolyfill() ? replaceHost : keepHost)(feature, name),
  );
}

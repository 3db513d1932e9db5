/** The installer. */
import { registry, supply } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import type { defineMethod } from '../es5/builtins.ts';
import { restoreFastProperties } from '../es5/fast-prototype.ts';
import { globalObject } from '../es5/global-object.ts';
import { append, indexOf, map } from '../es5/lists.ts';
import { nearestKnownLocale, withoutAlias } from '../locales/locale-index.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import { openToLoans } from './lend.ts';
import { keptServices, lenders } from './lenders.ts';
import { hostFails, isInstalled } from './probe.ts';
import { replaceMember, reportBlocked } from './replace.ts';
import type { Terms } from './terms.ts';

/** A part of the package that can be installed, and named in `intl402 bundle --features`. */
export interface Feature {
  /** Installed with it, each judged by itself: a service runs on this package's code whatever Intl holds. */
  readonly prerequisites: readonly Feature[];
  /** What it puts on `Intl`. */
  readonly members: Readonly<Record<string, unknown>>;
  /** What a bundled script adds to the global `intl402`, besides the members. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** Whether the host lacks it or gets it wrong. */
  readonly shouldPolyfill: () => boolean;
  /** Replaces the locale-aware methods of other built-ins that rest on it, through `define`. */
  readonly installMethods: ((define: typeof defineMethod) => void) | undefined;
  /** How it borrows from the host's service. One without terms never does. */
  readonly terms?: Terms<never>;
  /** Whether a slice of opt-in data has what the host's service lacks. */
  readonly surpassesHost?: (slice: Slice) => boolean;
  /** Takes over what the host's own has beyond the standard, after an unforced install. */
  readonly keepExtras?: (hostMember: unknown) => void;
}

function replaceHost(feature: Feature, name: string, force: boolean): void {
  const member = feature.members[name];
  const { terms } = feature;
  const isNew = replaceMember(name, member, feature.installMethods);
  registry.revision++;
  if (force) {
    delete lenders[name];
    return;
  }
  if (isNew) {
    const hostMember = registry.host[name];
    if (hostMember) feature.keepExtras?.(hostMember);
    if (terms) lenders[name] = hostMember ?? registry.host[terms.restsOn ?? name];
  }
  // Also for a copy of the code that was not the first to be installed.
  if (lenders[name] && !Object.isFrozen(member)) openToLoans(name, member, terms!);
}

/** Of packed locales, only those that this user reads are a reason to replace a service. */
function listPackedUserLocales(kind: string | undefined): string[] {
  const locales: string[] = [];
  const languages = supply.isPacked && (globalObject.navigator as { languages?: string[] } | undefined)?.languages;
  for (const language of languages ?? []) {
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
    if (!isInstalled(name) && hostLacksData(feature, name, slices)) replaceHost(feature, name, false);
  };
  keptServices[name] = judge;
  judge(map(Object.keys(registry.slices), (slice) => registry.slices[slice]!));
  registry.listeners.installer = (slices) => {
    for (const kept in keptServices) keptServices[kept]!(slices);
    reportBlocked();
  };
}

function installAll(features: readonly Feature[], force: boolean, done: Feature[]): void {
  for (const feature of features) {
    if (indexOf(done, feature) >= 0) continue;
    append(done, feature);
    installAll(feature.prerequisites, force, done);
    for (const name of Object.keys(feature.members)) {
      if (force || isInstalled(name) || feature.shouldPolyfill()) replaceHost(feature, name, force);
      else keepHost(feature, name);
    }
  }
}

/** Installs `features` and their prerequisites: all of them with `force`, else those that the host needs. */
export function install(features: readonly Feature[], force: boolean): void {
  // Before 2020, hosts replaced few of CLDR's aliases.
  if (force || hostFails('getCanonicalLocales', undefined, (intl) => intl.getCanonicalLocales('cmn')[0] === 'zh')) {
    replaceMember('getCanonicalLocales', getCanonicalLocales, undefined);
  }
  installAll(features, force, []);
  reportBlocked();
  restoreFastProperties(String.prototype);
  restoreFastProperties(Number.prototype);
}

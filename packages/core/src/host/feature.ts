/** The installer. */
import { registry } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import { defineToStringTag } from '../es5/builtins.ts';
import { isObject } from '../es5/conversions.ts';
import { restoreFastProperties } from '../es5/fast-prototype.ts';
import { globalObject } from '../es5/global-object.ts';
import { append, indexOf, map } from '../es5/lists.ts';
import { defineHidden } from '../es5/records.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import { hostFails, isInstalled } from './probe.ts';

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
  /** Replaces the locale-aware methods of other built-ins that rest on it. */
  readonly installMethods: (() => void) | undefined;
}

function openIntl(): object {
  if (!isObject(globalObject.Intl)) {
    const intl = {};
    defineToStringTag(intl, 'Intl');
    defineHidden(globalObject, 'Intl', intl);
  }
  return globalObject.Intl as object;
}

/** The first copy of the code to be installed stays, so that the objects made with it remain instances. */
function installMember(name: string, member: unknown): boolean {
  if (isInstalled(name)) return false;
  defineHidden(openIntl(), name, member);
  registry.installed[name] = member;
  return true;
}

function replaceHost(feature: Feature): void {
  for (const name of Object.keys(feature.members)) {
    if (installMember(name, feature.members[name])) feature.installMethods?.();
  }
}

/** Whether the host's service `name` lacks the locale of one of the slices that are meant for it. */
function hostLacksLocales(name: string, slices: readonly Slice[]): boolean {
  const locales: string[] = [];
  for (const { kind, id } of slices) {
    if (kind === registry.services[name]?.kind && id !== 'und') append(locales, id);
  }
  return locales.length > 0 && hostFails(name, locales, () => true);
}

/** Keeps the host's service for as long as it has every locale that the app loads, before or after this call. */
function keepHost(feature: Feature): void {
  for (const name of Object.keys(feature.members)) {
    if (registry.listeners[name]) continue;
    const judge = (slices: readonly Slice[]): void => {
      if (hostLacksLocales(name, slices)) replaceHost(feature);
    };
    registry.listeners[name] = judge;
    judge(map(Object.keys(registry.slices), (slice) => registry.slices[slice]!));
  }
}

function installAll(features: readonly Feature[], force: boolean, done: Feature[]): void {
  for (const feature of features) {
    if (indexOf(done, feature) >= 0) continue;
    append(done, feature);
    installAll(feature.prerequisites, force, done);
    if (force || feature.shouldPolyfill()) replaceHost(feature);
    else keepHost(feature);
  }
}

/** Installs `features` and their prerequisites: all of them with `force`, else those that the host needs. */
export function install(features: readonly Feature[], force: boolean): void {
  // Before 2020, hosts replaced few of CLDR's aliases.
  if (force || hostFails('getCanonicalLocales', undefined, (intl) => intl.getCanonicalLocales('cmn')[0] === 'zh')) {
    installMember('getCanonicalLocales', getCanonicalLocales);
  }
  installAll(features, force, []);
  restoreFastProperties(String.prototype);
  restoreFastProperties(Number.prototype);
}

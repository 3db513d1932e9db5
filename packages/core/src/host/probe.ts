/** Judging the host's services by their behaviour. This file loads no data and none of the services. */
import { registry } from '../data/registry.ts';
import { createCache } from '../es5/cache.ts';
import { globalObject } from '../es5/global-object.ts';

/** The global `Intl`, untyped because the probes exist to find out what it can do. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type HostIntl = any;

/** A locale of each of several scripts, for when the caller names none: English-only hosts fail these. */
const SAMPLE_LOCALES = ['de', 'ja', 'ru'];

/** Whether the member `name` of the global Intl is this package's. */
export function isInstalled(name: string): boolean {
  const installed = registry.installed[name];
  return installed !== undefined && installed === (globalObject.Intl as HostIntl)?.[name];
}

const verdicts = createCache<unknown>(1024);

/** What `ask` gives, or undefined if it throws. Calls to a phone's Intl are dear, so each `key` is asked once. */
export function askOnce<Verdict>(key: string, ask: () => Verdict): Verdict | undefined {
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    try {
      verdict = ask();
    } catch {
      // The host refuses what is valid today.
    }
    verdicts.set(key, verdict ?? null);
  }
  return (verdict ?? undefined) as Verdict | undefined;
}

function claimsLocale(name: string, Service: HostIntl, locale: string): unknown {
  return askOnce(`${name} ${locale}`, () => Service.supportedLocalesOf([locale]).length > 0);
}

/** Chromium claims some locales for which it has plural rules and nothing else. It names their months "M01" and so on. */
function printsRootText(name: string, locale: string): unknown {
  const Dates: HostIntl = name !== 'PluralRules' && name !== 'Segmenter' && registry.host.DateTimeFormat;
  return (
    Dates &&
    askOnce(`root ${locale}`, () => new Dates(locale, { month: 'long', calendar: 'gregory' }).format(1e9) === 'M01')
  );
}

/** Whether `Service`, the host's constructor of that name, has real data for each of `locales`. */
export function hostHasLocales(name: string, Service: HostIntl, locales: readonly string[]): boolean {
  // The cheaper question settles most lists.
  for (const locale of locales) {
    if (!claimsLocale(name, Service, locale)) return false;
  }
  for (const locale of locales) {
    if (printsRootText(name, locale)) return false;
  }
  return true;
}

/**
 * Whether the host's service `name` is missing, fails `works`, which may throw, or lacks one of `locales`. A missing
 * `method` settles that without a call. Once this package has replaced the service, it no longer fails.
 */
export function hostFails(
  name: string,
  locales: unknown,
  works: (intl: HostIntl) => boolean,
  method?: string,
): boolean {
  if (isInstalled(name)) return false;
  try {
    const intl: HostIntl = globalObject.Intl;
    const Service = intl[name];
    if ((method && !Service.prototype[method]) || !works(intl)) return true;
    if (!Service.supportedLocalesOf) return false;
    if (locales === undefined) return Service.supportedLocalesOf(SAMPLE_LOCALES).length < SAMPLE_LOCALES.length;
    return !hostHasLocales(name, Service, intl.getCanonicalLocales(locales) as string[]);
  } catch {
    return true;
  }
}

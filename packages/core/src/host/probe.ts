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

const rootVerdicts = createCache<boolean>(256);

/** Chromium claims some locales for which it has plural rules and nothing else. It names their months "M01" and so on. */
function printsRootText(locale: string): boolean {
  const Dates: HostIntl = registry.host.DateTimeFormat;
  const printMonth = (): string => new Dates(locale, { month: 'long', calendar: 'gregory' }).format(1e9) as string;
  return rootVerdicts.get(locale) ?? rootVerdicts.set(locale, !!Dates && printMonth() === 'M01');
}

/** Whether `Service`, the host's constructor of that name, has real data for `locale`. */
export function hostHasLocale(name: string, Service: HostIntl, locale: string): boolean {
  try {
    const hasText = name !== 'PluralRules' && name !== 'Segmenter';
    return Service.supportedLocalesOf([locale]).length > 0 && !(hasText && printsRootText(locale));
  } catch {
    return false;
  }
}

/**
 * Whether the host's service `name` is missing, lacks one of `locales`, or fails `works`, which may throw.
 * Once this package has replaced it, it no longer fails.
 */
export function hostFails(name: string, locales: unknown, works: (intl: HostIntl) => boolean): boolean {
  if (isInstalled(name)) return false;
  try {
    const intl: HostIntl = globalObject.Intl;
    const Service = intl[name];
    if (Service.supportedLocalesOf) {
      if (locales === undefined && Service.supportedLocalesOf(SAMPLE_LOCALES).length < SAMPLE_LOCALES.length)
        return true;
      for (const locale of intl.getCanonicalLocales(locales) as string[]) {
        if (!hostHasLocale(name, Service, locale)) return true;
      }
    }
    return !works(intl);
  } catch {
    return true;
  }
}

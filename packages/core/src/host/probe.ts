/** Judging the host's services by their behaviour. This file loads no data and none of the services. */
import { registry } from '../data/registry.ts';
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

/**
 * Whether the host's service `name` is missing, lacks one of `locales`, or fails `works`, which may throw.
 * Once this package has replaced it, it no longer fails.
 */
export function hostFails(name: string, locales: unknown, works: (intl: HostIntl) => boolean): boolean {
  if (isInstalled(name)) return false;
  try {
    const intl: HostIntl = globalObject.Intl;
    const service = intl[name];
    if (service.supportedLocalesOf) {
      const wanted = intl.getCanonicalLocales(locales ?? SAMPLE_LOCALES) as string[];
      if (service.supportedLocalesOf(wanted).length < wanted.length) return true;
    }
    return !works(intl);
  } catch {
    return true;
  }
}

/** `isSupported`: whether a service will honour a request, where ECMA-402 would fall back without a word. */
import { obtainSlice } from '../data/available.ts';
import { collectGaps } from '../data/missing-data.ts';
import { keptServices, lenders, registry } from '../data/registry.ts';
import { describe } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { contains } from '../es5/lists.ts';
import type { Dictionary } from '../es5/records.ts';
import { canonicalizeUValue } from '../locales/canonicalize.ts';
import { getBaseName, requireLanguageTag } from '../locales/language-tag.ts';
import { nearestKnownLocale } from '../locales/locale-index.ts';
import { canonicalizeLocaleList, type LocalesArgument } from '../locales/locale-list.ts';
import { hostHasLocales, isInstalled, type HostIntl } from './probe.ts';

/** The name of a constructor, such as "NumberFormat", or the constructor itself. */
export type ServiceArgument = string | (new (...args: never[]) => unknown);

interface ServiceConstructor {
  new (locale: unknown, options: unknown): { resolvedOptions?(): Dictionary<unknown> };
  readonly prototype: Dictionary<unknown>;
  supportedLocalesOf?(locales: string[], options: unknown): string[];
}

/** The options whose unsupported values are ignored rather than refused, each with its key in a tag. */
const NEGOTIATED_OPTIONS = [
  ['calendar', 'ca'],
  ['collation', 'co'],
  ['numberingSystem', 'nu'],
] as const;

/** The ids of the slices `dictionaries/<id>`, which are the languages that need them. */
export const DICTIONARY_IDS: readonly string[] = ['ja', 'km', 'lo', 'my', 'th', 'zh'];

/** This package's constructor, unless the polyfill has kept the host's or the app has not imported it. */
function findConstructor(name: string): unknown {
  const own = registry.constructors[name];
  const isHostKept = keptServices[name] && !isInstalled(name);
  return own && !isHostKept ? own : (globalObject.Intl as HostIntl)?.[name];
}

/** Whether one of this package's services would fall back from words to whole runs of letters. */
function lacksWords(tag: string, resolved: Dictionary<unknown>): boolean {
  const { language } = requireLanguageTag(tag).id;
  const findsWords = resolved.wholeWord || (resolved.granularity === 'word' && !lenders.Segmenter);
  return !!findsWords && contains(DICTIONARY_IDS, language) && !obtainSlice('dictionaries', language);
}

/** The name under which the host had `Service`, if it is the host's. */
function findHostName(Service: unknown): string | undefined {
  for (const name in registry.host) {
    if (registry.host[name] === Service) return name;
  }
  return undefined;
}

function honours(Service: ServiceConstructor, locales: unknown, options: Dictionary<unknown> | undefined): boolean {
  const requested = canonicalizeLocaleList(locales);
  const chosen = (Service.supportedLocalesOf?.(requested, options) || requested)[0] as string | undefined;
  if (requested.length > 0 && !chosen) return false;
  let resolved: Dictionary<unknown> | undefined;
  const gaps = collectGaps(() => {
    // DisplayNames cannot be made without a type, and is the only service with an `of`.
    resolved = new Service(chosen, options ?? (Service.prototype.of && { type: 'region' })).resolvedOptions?.();
  });
  if (!resolved) return true;
  const tag = chosen || (resolved.locale as string);
  for (const { kind, id } of gaps) {
    if (kind === 'locale' && ((id && chosen) || !nearestKnownLocale(getBaseName(tag)))) return false;
    // A host lends the offsets of a zone, but not its names.
    if (kind === 'time-zone' && (resolved.timeZoneName || contains(['long', 'full'], resolved.timeStyle))) return false;
  }
  for (const [option, key] of NEGOTIATED_OPTIONS) {
    const wanted = options?.[option] ?? requireLanguageTag(tag).keywords[key];
    if (wanted && option in resolved && canonicalizeUValue(key, String(wanted)) !== resolved[option]) return false;
  }
  const hostName = findHostName(Service);
  return hostName ? hostHasLocales(hostName, Service, [tag]) : !lacksWords(tag, resolved);
}

/**
 * Whether `new service(locales, options)` will use one of `locales`, with the calendar, collation, numbering
 * system and time zone asked for. Invalid locales and options are not supported. It reports no missing data.
 */
export function isSupported(service: ServiceArgument, locales?: LocalesArgument, options?: object): boolean {
  if (typeof service !== 'string' && typeof service !== 'function') {
    throw new TypeError(`isSupported takes a service such as "NumberFormat", not ${describe(service)}`);
  }
  const Service = (typeof service === 'string' ? findConstructor(service) : service) as ServiceConstructor | undefined;
  // What Intl inherits, such as "constructor", is no service.
  if (!Service?.prototype || (Service as unknown) === Object) return false;
  try {
    return honours(Service, locales, options as Dictionary<unknown> | undefined);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return false;
    throw error;
  }
}

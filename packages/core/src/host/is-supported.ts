/** `isSupported`: whether a service will honour a request, where ECMA-402 would fall back without a word. */
import { withoutReports } from '../data/missing-data.ts';
import { findSlice, registry } from '../data/registry.ts';
import { describe } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { contains } from '../es5/lists.ts';
import type { Dictionary } from '../es5/records.ts';
import { canonicalizeUValue } from '../locales/canonicalize.ts';
import { getBaseName, requireLanguageTag } from '../locales/language-tag.ts';
import { nearestKnownLocale } from '../locales/locale-index.ts';
import { canonicalizeLocaleList, type LocalesArgument } from '../locales/locale-list.ts';
import { findDataLocale } from '../locales/matchers.ts';
import { isInstalled, type HostIntl } from './probe.ts';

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
  const isHostKept = registry.listeners[name] && !isInstalled(name);
  return own && !isHostKept ? own : (globalObject.Intl as HostIntl)?.[name];
}

/** The name of one of this package's constructors. */
function nameOf(Service: unknown): string | undefined {
  for (const name in registry.constructors) {
    if (registry.constructors[name] === Service) return name;
  }
  return undefined;
}

/** Whether one of this package's services falls back from `tag`, or from words to whole runs of letters. */
function lacksData(name: string, tag: string, resolved: Dictionary<unknown>): boolean {
  const { id } = requireLanguageTag(tag);
  const findsWords = resolved.granularity === 'word' || resolved.wholeWord;
  if (findsWords && contains(DICTIONARY_IDS, id.language) && !findSlice('dictionaries', id.language)) return true;
  // StringSearch runs on the Collator's data.
  const service = registry.services[name] ?? registry.services.Collator!;
  return !findDataLocale(service, nearestKnownLocale(getBaseName(tag)));
}

function honours(Service: ServiceConstructor, locales: unknown, options: Dictionary<unknown> | undefined): boolean {
  const requested = canonicalizeLocaleList(locales);
  const chosen = (Service.supportedLocalesOf?.(requested, options) ?? requested)[0] as string | undefined;
  if (requested.length > 0 && !chosen) return false;
  // DisplayNames cannot be made without a type, and is the only service with an `of`.
  const resolved = new Service(chosen, options ?? (Service.prototype.of && { type: 'region' })).resolvedOptions?.();
  if (!resolved) return true;
  const tag = chosen ?? (resolved.locale as string);
  for (const [option, key] of NEGOTIATED_OPTIONS) {
    const wanted = options?.[option] ?? requireLanguageTag(tag).keywords[key];
    if (wanted && option in resolved && canonicalizeUValue(key, String(wanted)) !== resolved[option]) return false;
  }
  const name = nameOf(Service);
  return !name || !lacksData(name, tag, resolved);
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
    return withoutReports(() => honours(Service, locales, options as Dictionary<unknown> | undefined));
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return false;
    throw error;
  }
}

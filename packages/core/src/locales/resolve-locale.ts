/**
 * Locale negotiation. https://tc39.es/ecma402/#sec-resolveoptions is split up, so that a constructor reads
 * each option by name and allocates nothing when the result is cached:
 *
 *     const requestedLocales = canonicalizeLocaleList(locales);
 *     const options = getOptionsObject(optionsArgument);
 *     const matcher = getLocaleMatcher(options);
 *     const nu = getTypeOption(options.numberingSystem, 'numberingSystem');
 *     const resolved = resolveLocale(service, requestedLocales, matcher, [nu]);
 */
import { getLocaleData } from '../data/locale-data.ts';
import { collectGaps, reportGaps, reportMissingData } from '../data/missing-data.ts';
import { createFunction } from '../es5/builtins.ts';
import { append, join } from '../es5/lists.ts';
import { coerceOptionsToObject, getStringOption, getTextOption, invalidOption, type Options } from '../es5/options.ts';
import { createDictionary, defineHidden, type Dictionary } from '../es5/records.ts';
import { defaultLocale, describeDefaults, listWantedDefaults } from './default-locale.ts';
import { getDeviceLocale } from './device-locale.ts';
import { formatLanguageId, getBaseName, isUnicodeType, requireLanguageTag } from './language-tag.ts';
import { canonicalizeLocaleList } from './locale-list.ts';
import {
  findDataLocale,
  findMissingLocale,
  findServingLocale,
  findMatchingLocale,
  type LocaleMatcher,
} from './matchers.ts';
import type { KeyOptions, Resolution, ResolvedLocale, Service } from './service.ts';

export interface LocaleMatcherOptions {
  localeMatcher?: LocaleMatcher | undefined;
}

interface Match {
  readonly locale: string;
  readonly keywords: Dictionary<string>;
  readonly defaults: string | undefined;
}

const MATCHERS = ['lookup', 'best fit'] as const;

export function getLocaleMatcher(options: Options): LocaleMatcher {
  return getStringOption(options.localeMatcher, 'localeMatcher', MATCHERS, 'best fit');
}

/** GetOption for a value that must match the `type` nonterminal: a calendar, collation or numbering system. */
export function getTypeOption(value: unknown, property: string): string | undefined {
  const text = getTextOption(value);
  if (text === undefined || isUnicodeType(text)) return text;
  throw invalidOption(property, text, 'groups of 3 to 8 letters or digits, joined by "-"');
}

/** Tells whether there is an import that would bring it. */
function reportIfMissing(service: Service, baseName: string): boolean {
  const missing = findMissingLocale(service, baseName);
  if (missing || !findDataLocale(service, baseName)) reportMissingData('locale', missing || '', service.name);
  return !!missing;
}

function findMatch(service: Service, requestedLocales: readonly string[], matcher: LocaleMatcher): Match {
  let hasCure = false;
  for (const requested of requestedLocales) {
    const { id, keywords } = requireLanguageTag(requested);
    const baseName = formatLanguageId(id);
    if (reportIfMissing(service, baseName)) hasCure = true;
    const locale = findMatchingLocale(service, baseName, matcher);
    if (locale) return { locale, keywords, defaults: undefined };
  }
  const locale = defaultLocale(service);
  const wanted = listWantedDefaults();
  // With no data at all and no locale to name, English is the one to suggest.
  if (locale === 'und' && requestedLocales.length + wanted.length === 0) append(wanted, 'en');
  for (const tag of wanted) {
    const baseName = getBaseName(tag);
    // The device's locale would not be needed if one that is wanted more were loaded.
    if (hasCure && tag === getDeviceLocale()) break;
    if (reportIfMissing(service, baseName)) hasCure = true;
    if (findMatchingLocale(service, baseName, 'best fit')) break;
  }
  // Libraries parse what they get for "en-US", so the user's preferences hold only where no locale is named.
  const preferred = requestedLocales.length === 0 && wanted.length > 0 ? wanted[0] : 'und';
  return { locale, keywords: requireLanguageTag(preferred).keywords, defaults: describeDefaults() };
}

function negotiate(
  service: Service,
  requestedLocales: readonly string[],
  matcher: LocaleMatcher,
  keyOptions: KeyOptions,
): Resolution {
  let resolved!: ResolvedLocale;
  let match!: Match;
  const gaps = collectGaps(() => {
    const { locale, keywords } = (match = findMatch(service, requestedLocales, matcher));
    const data = getLocaleData(service, findServingLocale(service, locale) || 'und');
    resolved = { locale, data, values: createDictionary(), cacheKey: data.id };
    if (service.resolveKeys) resolved = service.resolveKeys(resolved, keywords, keyOptions);
  });
  return { resolved, gaps, defaults: match.defaults };
}

/** https://tc39.es/ecma402/#sec-resolvelocale */
export function resolveLocale(
  service: Service,
  requestedLocales: readonly string[],
  matcher: LocaleMatcher,
  keyOptions: KeyOptions,
): ResolvedLocale {
  let key = requestedLocales.length === 1 ? requestedLocales[0] : join(requestedLocales, ',');
  if (matcher === 'lookup') key += '!';
  for (let index = 0; index < keyOptions.length; index++) {
    const option = keyOptions[index];
    if (option !== undefined) key += `;${index}${option || ''}`;
  }
  const { resolutions } = service;
  let resolution =
    resolutions.get(key) || resolutions.set(key, negotiate(service, requestedLocales, matcher, keyOptions));
  if (resolution.defaults !== undefined && resolution.defaults !== describeDefaults()) {
    key += `@${describeDefaults()}`;
    resolution =
      resolutions.get(key) || resolutions.set(key, negotiate(service, requestedLocales, matcher, keyOptions));
  }
  const { resolved, gaps } = resolution;
  return gaps.length > 0 && reportGaps(gaps) ? resolveLocale(service, requestedLocales, matcher, keyOptions) : resolved;
}

/** https://tc39.es/ecma402/#sec-filterlocales */
function filterLocales(service: Service, requestedLocales: readonly string[], options: unknown): string[] {
  const matcher = getLocaleMatcher(coerceOptionsToObject(options));
  const subset: string[] = [];
  for (const requested of requestedLocales) {
    if (findMatchingLocale(service, getBaseName(requested), matcher)) append(subset, requested);
  }
  return subset;
}

export function defineSupportedLocalesOf(constructor: object, service: Service): void {
  const behaviour = (locales: unknown, options: unknown): string[] =>
    filterLocales(service, canonicalizeLocaleList(locales), options);
  defineHidden(constructor, 'supportedLocalesOf', createFunction('supportedLocalesOf', 1, behaviour));
}

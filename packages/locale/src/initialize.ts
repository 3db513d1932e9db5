/** https://tc39.es/ecma402/#sec-Intl.Locale */
import { asciiLowercase, asciiUppercase } from '../../core/src/es5/ascii.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import {
  coerceOptionsToObject,
  getBooleanOption,
  getStringOption,
  getTextOption,
  invalidOption,
  NO_OPTIONS,
  type Options,
} from '../../core/src/es5/options.ts';
import type { Dictionary } from '../../core/src/es5/records.ts';
import { canonicalizeTag, canonicalizeUnicodeLocaleId } from '../../core/src/locales/canonicalize.ts';
import {
  formatLanguageTag,
  isLanguageSubtag,
  isRegionSubtag,
  isScriptSubtag,
  parseLanguageTag,
  requireLanguageTag,
  titlecaseScript,
  type LanguageId,
} from '../../core/src/locales/language-tag.ts';
import { toTagText } from '../../core/src/locales/locale-list.ts';
import { getTypeOption } from '../../core/src/locales/resolve-locale.ts';
import { weekdayToUValue } from './weekdays.ts';

export const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'] as const;
export const CASE_FIRSTS = ['upper', 'lower', 'false'] as const;

function getSubtag(value: unknown, property: string, isValid: (text: string) => boolean, expected: string): string {
  if (value === undefined) return '';
  const subtag = toString(value);
  if (isValid(subtag)) return subtag;
  throw invalidOption(property, subtag, expected);
}

function getVariants(value: unknown): string[] | undefined {
  const text = getTextOption(value);
  if (text === undefined) return undefined;
  const variants = parseLanguageTag(`und-${text}`)?.id.variants;
  if (variants?.length === text.split('-').length) return variants;
  throw invalidOption('variants', text, 'distinct variant subtags joined by "-", such as "1996" or "fonipa"');
}

/** https://tc39.es/ecma402/#sec-updatelanguageid */
function updateLanguageId(id: LanguageId, options: Options): LanguageId {
  const language = getSubtag(options.language, 'language', isLanguageSubtag, '2, 3 or 5 to 8 letters, such as "en"');
  const script = getSubtag(options.script, 'script', isScriptSubtag, '4 letters, such as "Latn"');
  const region = getSubtag(options.region, 'region', isRegionSubtag, '2 letters or 3 digits, such as "US"');
  return {
    language: asciiLowercase(language) || id.language,
    script: titlecaseScript(script) || id.script,
    region: asciiUppercase(region) || id.region,
    variants: getVariants(options.variants) ?? id.variants,
  };
}

function getFirstDayOfWeek(value: unknown): string | undefined {
  const weekday = getTextOption(value);
  return weekday === undefined ? undefined : getTypeOption(weekdayToUValue(weekday), 'firstDayOfWeek');
}

/** The overriding half of https://tc39.es/ecma402/#sec-makelocalerecord */
function updateKeywords(keywords: Dictionary<string>, options: Options): void {
  function override(key: string, value: string | boolean | undefined): void {
    if (value !== undefined) keywords[key] = String(value);
  }
  override('ca', getTypeOption(options.calendar, 'calendar'));
  override('co', getTypeOption(options.collation, 'collation'));
  override('fw', getFirstDayOfWeek(options.firstDayOfWeek));
  override('hc', getStringOption(options.hourCycle, 'hourCycle', HOUR_CYCLES, undefined));
  override('kf', getStringOption(options.caseFirst, 'caseFirst', CASE_FIRSTS, undefined));
  override('kn', getBooleanOption(options.numeric, undefined));
  override('nu', getTypeOption(options.numberingSystem, 'numberingSystem'));
}

/** Returns [[Locale]], from which all other slots follow. */
export function initializeLocale(tagArgument: unknown, optionsArgument: unknown): string {
  const text = toTagText(tagArgument);
  const options = coerceOptionsToObject(optionsArgument);
  if (options === NO_OPTIONS) return canonicalizeTag(text);
  const tag = canonicalizeUnicodeLocaleId(requireLanguageTag(text));
  tag.id = updateLanguageId(tag.id, options);
  updateKeywords(tag.keywords, options);
  // Parsing again holds the result to the limit on a tag's length.
  return canonicalizeTag(formatLanguageTag(tag));
}

/** What is customary in a locale. All of it is answered without locale data being loaded. */
import * as info from '../../../data/embedded/locale-info.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { asciiUppercase, isDigitCode } from '../../core/src/es5/ascii.ts';
import { append, map, split } from '../../core/src/es5/lists.ts';
import { canonicalizeTag } from '../../core/src/locales/canonicalize.ts';
import {
  formatLanguageId,
  isRegionSubtag,
  requireLanguageTag,
  type LanguageTag,
} from '../../core/src/locales/language-tag.ts';
import { findKnownLocale, nearestKnownLocale } from '../../core/src/locales/locale-index.ts';
import { addLikelySubtags } from './likely-subtags.ts';
import { weekdayUValueToNumber } from './weekdays.ts';

export interface TextInfo {
  direction?: 'ltr' | 'rtl';
}

/** Days are numbered from Monday, 1, to Sunday, 7. */
export interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

/** https://tc39.es/ecma402/#sec-canonicalunicodesubdivision, with "" for undefined. */
function canonicalUnicodeSubdivision(tag: LanguageTag, key: 'rg' | 'sd'): string {
  const subdivision = tag.keywords[key] ?? '';
  const region = subdivision.slice(0, isDigitCode(subdivision.charCodeAt(0)) ? 3 : 2);
  const suffixLength = subdivision.length - region.length;
  if (!isRegionSubtag(region) || suffixLength < 1 || suffixLength > 4 || subdivision.indexOf('-') >= 0) return '';
  return requireLanguageTag(canonicalizeTag(`und-${asciiUppercase(region)}`)).id.region;
}

/** Looks up each region of https://tc39.es/ecma402/#sec-regionpreference in turn, first with the language. */
function findByRegion(table: string, tag: LanguageTag): string {
  const { id } = tag;
  const region = id.region || canonicalUnicodeSubdivision(tag, 'sd') || (addLikelySubtags(id)?.region ?? '001');
  for (const preferred of [canonicalUnicodeSubdivision(tag, 'rg'), region]) {
    const value = findInTable(table, `${id.language}-${preferred}`) ?? findInTable(table, preferred);
    if (value !== undefined) return value;
    // A region that CLDR knows and the table leaves out has the world's value.
    if (findInTable(info.timeZones, preferred) !== undefined) break;
  }
  return findInTable(table, '001')!;
}

/** Looks up the nearest CLDR locale, then its ancestors. */
function findByLocale(table: string, tag: LanguageTag): string {
  let locale = nearestKnownLocale(formatLanguageId(tag.id));
  while (locale && findInTable(table, locale) === undefined) locale = findKnownLocale(locale)?.parent ?? '';
  return findInTable(table, locale || 'und')!;
}

/** The keyword's value alone, if the tag has it, and else the preferences that `find` gives. */
function listPreferences(tag: LanguageTag, key: string, find: typeof findByRegion, table: string): string[] {
  const chosen = tag.keywords[key];
  return chosen === undefined ? find(table, tag).split(',') : [chosen];
}

/** https://tc39.es/ecma402/#sec-calendarsoflocale */
export function calendarsOfLocale(tag: LanguageTag): string[] {
  return listPreferences(tag, 'ca', findByRegion, info.calendars);
}

/** https://tc39.es/ecma402/#sec-collationsoflocale */
export function collationsOfLocale(tag: LanguageTag): string[] {
  return listPreferences(tag, 'co', findByLocale, info.collations);
}

/** https://tc39.es/ecma402/#sec-hourcyclesoflocale */
export function hourCyclesOfLocale(tag: LanguageTag): string[] {
  return listPreferences(tag, 'hc', findByRegion, info.hourCycles);
}

/** https://tc39.es/ecma402/#sec-numberingsystemsoflocale */
export function numberingSystemsOfLocale(tag: LanguageTag): string[] {
  return listPreferences(tag, 'nu', findByLocale, info.numberingSystems);
}

/** https://tc39.es/ecma402/#sec-timezonesoflocale. A name that starts with "/" is in the area of the one before. */
export function timeZonesOfLocale(tag: LanguageTag): string[] | undefined {
  if (!tag.id.region) return undefined;
  const zones: string[] = [];
  let area = '';
  for (const name of split(findInTable(info.timeZones, tag.id.region) ?? '', ',')) {
    const slash = name.indexOf('/');
    area = name.slice(0, slash) || area;
    append(zones, area + name.slice(slash));
  }
  return zones;
}

/** https://tc39.es/ecma402/#sec-textdirectionoflocale */
export function textInfoOfLocale({ id }: LanguageTag): TextInfo {
  const script = id.script || addLikelySubtags(id)?.script;
  const isIn = (scripts: string): boolean => scripts.indexOf(script!) >= 0;
  if (!script) return { direction: undefined };
  return { direction: isIn(info.rightToLeftScripts) ? 'rtl' : isIn(info.leftToRightScripts) ? 'ltr' : undefined };
}

/** https://tc39.es/ecma402/#sec-weekinfooflocale. The table has the first day's digit, then the weekend's. */
export function weekInfoOfLocale(tag: LanguageTag): WeekInfo {
  const days = findByRegion(info.weeks, tag);
  // "fw" comes first, then "rg", then ISO 8601's Monday: https://unicode.org/reports/tr35/tr35-dates.html#first-day-overrides
  const followsIso = tag.keywords.ca === 'iso8601' && !canonicalUnicodeSubdivision(tag, 'rg');
  const usualFirstDay = followsIso ? 1 : Number(days.charAt(0));
  return {
    firstDay: weekdayUValueToNumber(tag.keywords.fw) ?? usualFirstDay,
    weekend: map(days.slice(1).split(''), Number),
  };
}

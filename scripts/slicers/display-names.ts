/**
 * Each type of name has a section from canonical codes to names, and so has "variant". A section such as
 * "region-short" holds the names that differ from the next longer style. The section "locale" has the patterns
 * that put a language's name together.
 */
import { existsSync } from 'node:fs';
import { isUnicodeType } from '../../packages/core/src/locales/language-tag.ts';
import { encodeName } from '../../packages/display-names/src/encoding.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readJson, readMain, readSupplemental, sourcePath } from '../lib/sources.ts';
import { withoutShared } from '../lib/styles.ts';
import type { Table } from '../lib/tables.ts';

const SHORT = '-alt-short';

/** CLDR's names for the codes of https://tc39.es/ecma402/#table-validcodefordatetimefield */
const FIELDS = {
  era: 'era',
  year: 'year',
  quarter: 'quarter',
  month: 'month',
  weekOfYear: 'week',
  weekday: 'weekday',
  day: 'day',
  dayPeriod: 'dayperiod',
  hour: 'hour',
  minute: 'minute',
  second: 'second',
  timeZoneName: 'zone',
};

const { languageAlias } = readSupplemental('aliases').metadata.alias;

const calendarTypes = entriesOf(readJson('cldr-bcp47/bcp47/calendar.json').keyword.u.ca);

/** A locale with no names of a kind has no file for them. */
function readNames(locale: string, file: string): Table {
  if (!existsSync(sourcePath(`cldr-localenames-full/main/${locale}/${file}.json`))) return {};
  const names = entriesOf<string>(readMain('localenames', locale, file).localeDisplayNames[file]);
  return Object.fromEntries(names.map(([code, name]) => [code, encodeName(name)]));
}

/** The long and short sections for `type`, without the alternatives that ECMA-402 cannot ask for. */
function splitByStyle(type: string, names: Table): LocaleTables {
  const long: Table = {};
  const short: Table = {};
  for (const [key, name] of Object.entries(names)) {
    if (key.endsWith(SHORT)) short[key.slice(0, -SHORT.length)] = name;
    else if (!/-(alt|menu)-/.test(key)) long[key] = name;
  }
  return { [type]: long, [`${type}-short`]: withoutShared(short, long) };
}

/** Canonicalisation replaces an alias before any lookup, so only canonical codes may have a name. */
function extractLanguages(locale: string): Table {
  const names = Object.entries(readNames(locale, 'languages'));
  return Object.fromEntries(names.filter(([code]) => !languageAlias[code.split('-')[0]] && code !== 'root'));
}

function extractVariants(locale: string): Table {
  const names = Object.entries(readNames(locale, 'variants')).filter(([code]) => !code.includes('-'));
  return Object.fromEntries(names.map(([code, name]) => [code.toLowerCase(), name]));
}

function extractCurrencies(locale: string): Table {
  const currencies = entriesOf(readMain('numbers', locale, 'currencies').numbers.currencies);
  return Object.fromEntries(currencies.map(([code, currency]) => [code, currency.displayName]));
}

/** CLDR keys some calendars by an older name: "gregorian" for gregory. A well-formed one keeps its name too. */
function extractCalendars(names: Table = {}): Table {
  const calendars: Table = {};
  for (const [type, { _alias, _deprecated }] of calendarTypes) {
    if (type.startsWith('_') || _deprecated) continue;
    calendars[type] = names[type] ?? names[_alias];
    if (_alias && isUnicodeType(_alias)) calendars[_alias] = names[_alias];
  }
  return calendars;
}

function extractFields(locale: string): LocaleTables {
  const { fields } = readMain('dates', locale, 'dateFields').dates;
  const namesIn = (style: string): Table =>
    Object.fromEntries(Object.entries(FIELDS).map(([code, field]) => [code, fields[field + style].displayName]));
  return {
    dateTimeField: namesIn(''),
    'dateTimeField-short': withoutShared(namesIn('-short'), namesIn('')),
    'dateTimeField-narrow': withoutShared(namesIn('-narrow'), namesIn('-short')),
  };
}

function extract(locale: string): LocaleTables {
  const { localeDisplayPattern, types } = readMain('localenames', locale, 'localeDisplayNames').localeDisplayNames;
  return {
    locale: { pattern: localeDisplayPattern.localePattern, separator: localeDisplayPattern.localeSeparator },
    ...splitByStyle('language', extractLanguages(locale)),
    ...splitByStyle('script', readNames(locale, 'scripts')),
    ...splitByStyle('region', readNames(locale, 'territories')),
    ...extractFields(locale),
    variant: extractVariants(locale),
    currency: extractCurrencies(locale),
    calendar: extractCalendars(types?.calendar),
  };
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({ kind: 'display-names', extract });
  return { slices, embedded: { 'display-names': { root } } };
}

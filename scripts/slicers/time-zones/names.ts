/**
 * A locale's names of time zones, for packages/date-time-format/src/time-zones/names.ts.
 *
 * | Section           | Keys                            | Values                                            |
 * | ----------------- | ------------------------------- | ------------------------------------------------- |
 * | zoneFormats       | gmt, location, partial          | CLDR's gmtFormat, regionFormat and fallbackFormat |
 * |                   | positive, negative              | "sign;separator;suffix", from the hourFormat      |
 * |                   | region                          | The locale's likely region                        |
 * | zoneNames         | A zone's key, or a metazone's   | "standard;daylight;generic"                       |
 * | zoneAbbreviations | The same                        | The same, short                                   |
 * | zoneCities        | A zone's key                    | Its city, unless that is the key with spaces      |
 * | zoneCountries     | A region code                   | Its name                                          |
 */
import { existsSync } from 'node:fs';
import { maximize } from '../../lib/locales.ts';
import type { LocaleTables } from '../../lib/slicer.ts';
import { entriesOf, readMain, sourcePath, type Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { standsForCountry, ZONES } from './identifiers.ts';
import { findInTree, listMetazoneUses, REFERENCES, toShortId } from './metazones.ts';

/** CLDR's mark for a name that a locale does not inherit. */
const NO_VALUE = '∅∅∅';

const PLACES = ZONES.filter((zone) => zone.country !== '');
const NAMED_ZONES = [...PLACES, { key: 'UTC', cldrId: 'Etc/UTC' }];
const USED_METAZONES = new Set(ZONES.flatMap(listMetazoneUses).map((use) => use.metazone));
const NAMED_COUNTRIES = new Set(
  [...PLACES.filter(standsForCountry), ...REFERENCES.map(({ zone }) => zone)].map((zone) => zone.country),
);

function splitHourPattern(pattern: string): string {
  const [, sign, separator, suffix] = /^([^H]*)H+(.*)mm(.*)$/.exec(pattern.replaceAll("'", ''))!;
  return [sign, separator, suffix].join(';');
}

function extractFormats(source: Json, locale: string): Table {
  const [positive, negative] = source.hourFormat.split(';').map(splitHourPattern);
  return {
    gmt: source.gmtFormat,
    location: source.regionFormat,
    partial: source.fallbackFormat,
    positive,
    negative,
    region: maximize(locale).region,
  };
}

function joinNames(names: Record<string, string | undefined> = {}): string | undefined {
  const listed = [names.standard, names.daylight, names.generic].map((name = '') => (name === NO_VALUE ? '' : name));
  if (listed.some((name) => name.includes(';'))) throw new Error(`A zone name holds a semicolon: ${listed.join(', ')}`);
  return listed.join(';').replace(/;+$/, '') || undefined;
}

function extractNames(source: Json, length: 'long' | 'short'): Table {
  const table: Table = {};
  for (const zone of NAMED_ZONES) table[zone.key] = joinNames(findInTree(source.zone, zone.cldrId)?.[length]);
  for (const [longId, names] of entriesOf(source.metazone)) {
    const id = toShortId(longId);
    if (USED_METAZONES.has(id)) table[id] = joinNames(names[length]);
  }
  return table;
}

function extractCities(source: Json): Table {
  const table: Table = {};
  for (const { key, cldrId } of PLACES) {
    const city = findInTree(source.zone, cldrId)?.exemplarCity ?? cldrId.split('/').at(-1)!.replaceAll('_', ' ');
    if (city !== key.replaceAll('_', ' ')) table[key] = city;
  }
  return table;
}

function extractCountries(locale: string): Table {
  if (!existsSync(sourcePath(`cldr-localenames-full/main/${locale}/territories.json`))) return {};
  const { territories } = readMain('localenames', locale, 'territories').localeDisplayNames;
  return Object.fromEntries(
    entriesOf<string>(territories).filter(([code, name]) => NAMED_COUNTRIES.has(code) && name !== code),
  );
}

export function extractZoneNames(locale: string): LocaleTables {
  const source = readMain('dates', locale, 'timeZoneNames').dates.timeZoneNames;
  return {
    zoneFormats: extractFormats(source, locale),
    zoneNames: extractNames(source, 'long'),
    zoneAbbreviations: extractNames(source, 'short'),
    zoneCities: extractCities(source),
    zoneCountries: extractCountries(locale),
  };
}

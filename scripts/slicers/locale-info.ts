/** The tables of packages/locale/src/locale-info.ts. Each leaves out what a lookup would fall back to anyway. */
import { existsSync } from 'node:fs';
import { LOCALES, parentOf, truncate } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readJson, readMain, readSupplemental, readText, sourcePath } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';

/** Of CLDR's calendars, those that ECMA-402 does not offer, because they rest on sightings of the moon. */
const UNAVAILABLE_CALENDARS = ['islamic', 'islamic-rgsa'];
const HOUR_CYCLES: Table = { K: 'h11', h: 'h12', H: 'h23', k: 'h24' };
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** The BCP 47 name of a value of `key`, from the name that CLDR's data uses. */
function createTypeNamer(file: string, key: string): (name: string) => string {
  const types = entriesOf(readJson(`cldr-bcp47/bcp47/${file}.json`).keyword.u[key]);
  return (name) => types.find(([, type]) => type._alias === name && !type._deprecated)?.[0] ?? name;
}

function byRegion(entries: [string, string][]): string {
  const world = entries.find(([region]) => region === '001')![1];
  const isNeeded = ([key, value]: [string, string]): boolean => key === '001' || key.includes('-') || value !== world;
  return encodeTable(Object.fromEntries(entries.filter(isNeeded)));
}

function byLocale(valueOf: (locale: string) => string): string {
  const differing = LOCALES.filter((locale) => locale === 'und' || valueOf(locale) !== valueOf(parentOf(locale)));
  return encodeTable(Object.fromEntries(differing.map((locale) => [locale, valueOf(locale)])));
}

function calendars(): string {
  const nameOf = createTypeNamer('calendar', 'ca');
  const preferences = entriesOf<string[]>(readSupplemental('calendarPreferenceData').calendarPreferenceData);
  const isAvailable = (calendar: string): boolean => !UNAVAILABLE_CALENDARS.includes(calendar);
  return byRegion(preferences.map(([region, list]) => [region, list.map(nameOf).filter(isAvailable).join(',')]));
}

function hourCycles(): string {
  return byRegion(
    entriesOf(readSupplemental('timeData').timeData).map(([key, data]) => [key, HOUR_CYCLES[data._preferred]!]),
  );
}

function weeks(): string {
  const { firstDay, weekendStart, weekendEnd } = readSupplemental('weekData').weekData;
  const regions = Object.keys({ ...firstDay, ...weekendStart, ...weekendEnd }).filter((key) => !key.includes('-'));
  function describeWeek(region: string): string {
    const [first, start, end] = [firstDay, weekendStart, weekendEnd].map((days) =>
      WEEKDAYS.indexOf(days[region] ?? days['001']),
    );
    const weekend = Array.from({ length: ((end - start + 7) % 7) + 1 }, (_, offset) => ((start + offset) % 7) + 1);
    return `${first + 1}${weekend.sort((a, b) => a - b).join('')}`;
  }
  return byRegion(regions.map((region) => [region, describeWeek(region)]));
}

function collations(): string {
  const nameOf = createTypeNamer('collation', 'co');
  const parents: Table = readSupplemental('parentLocales').parentLocales.collations;
  function typesOf(locale: string): string[] {
    const file = `cldr/3rdparty/cldr/common/collation/${locale === 'und' ? 'root' : locale.replaceAll('-', '_')}.xml`;
    const xml = existsSync(sourcePath(file)) ? readText(file).replace(/<!--.*?-->/gs, '') : '';
    const elements = [...xml.matchAll(/<collation\s[^>]*>/g)].map(([element]) => element);
    const own = elements
      .filter((element) => !/\balt=|unconfirmed|provisional/.test(element))
      .map((element) => nameOf(/\btype=["']([^"']+)/.exec(element)![1]))
      .filter((type) => !/^(standard|search|private-.*)$/.test(type));
    return locale === 'und' ? own : [...own, ...typesOf(parents[locale] ?? truncate(locale))];
  }
  return byLocale((locale) => [...new Set(typesOf(locale))].sort().join(','));
}

function timeZones(): string {
  const zones = new Map<string, string[]>();
  for (const [key, zone] of entriesOf(readJson('cldr-bcp47/bcp47/timezone.json').keyword.u.tz)) {
    const name: string | undefined = zone._iana ?? zone._alias?.split(' ')[0];
    if (!name || zone._deprecated || name.startsWith('Etc/')) continue;
    const region: string = zone._region ?? key.slice(0, 2).toUpperCase();
    zones.set(region, [...(zones.get(region) ?? []), name]);
  }
  const areaOf = (name = ''): string => name.split('/')[0];
  const shorten = (name: string, index: number, names: string[]): string =>
    areaOf(name) === areaOf(names[index - 1]) ? name.slice(areaOf(name).length) : name;
  return encodeTable(
    Object.fromEntries([...zones].map(([region, names]) => [region, names.sort().map(shorten).join(',')])),
  );
}

/** Each code starts with its only capital, so they need no separator. */
function scriptsWhere(rtl: 'YES' | 'NO'): string {
  const scripts = entriesOf(readJson('cldr-core/scriptMetadata.json').scriptMetadata);
  return scripts
    .filter(([, metadata]) => metadata.rtl === rtl)
    .map(([script]) => script)
    .sort()
    .join('');
}

export function slice(): SlicerOutput {
  const tables = {
    calendars: calendars(),
    collations: collations(),
    hourCycles: hourCycles(),
    numberingSystems: byLocale((locale) => readMain('numbers', locale, 'numbers').numbers.defaultNumberingSystem),
    timeZones: timeZones(),
    weeks: weeks(),
    rightToLeftScripts: scriptsWhere('YES'),
    leftToRightScripts: scriptsWhere('NO'),
  };
  return { embedded: { 'locale-info': tables } };
}

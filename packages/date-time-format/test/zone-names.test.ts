import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/time-zones/all';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { encodeTable } from '../../../scripts/lib/tables.ts';
import { ZONES } from '../../../scripts/slicers/time-zones/identifiers.ts';
import { encodeUses, findUse, listMetazoneUses } from '../../../scripts/slicers/time-zones/metazones.ts';
import { extractZoneNames } from '../../../scripts/slicers/time-zones/names.ts';
import type { LocaleData } from '../../core/src/data/locale-data.ts';
import { findLastAtMost } from '../../core/src/es5/binary-search.ts';
import { getDigits } from '../../core/src/locales/numbering-systems.ts';
import { resolveTimeZone, type TimeZone } from '../src/time-zones/index.ts';
import { decodeMetazones } from '../src/time-zones/metazones.ts';
import { createZoneNamer, type ZoneNamer, type ZoneNameStyle } from '../src/time-zones/names.ts';
import { readPlace } from '../src/time-zones/place.ts';
import { askNode26, NEEDS_NODE_26 } from './node26.ts';

const STYLES: ZoneNameStyle[] = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];

function loadNames(locale: string): LocaleData {
  const sections = Object.entries(extractZoneNames(locale)).map(([name, table]) => [name, encodeTable(table)]);
  return { id: locale, chain: [Object.fromEntries(sections)] };
}

const english = loadNames('en');

function nameEach(times: number[], zone: TimeZone, namer: ZoneNamer): string[] {
  return times.map((time) => namer(time, zone.offsetAt(time)));
}

function namesOf(zone: string, isoDate: string): string {
  const [timeZone, time] = [resolveTimeZone(zone), Date.parse(isoDate)];
  return STYLES.map((style) =>
    createZoneNamer(english, timeZone, style, undefined)(time, timeZone.offsetAt(time)),
  ).join('|');
}

test('each style falls back as UTS #35 says', () => {
  const cases = [
    ['America/Los_Angeles', '2020-07-15', 'PDT|Pacific Daylight Time|GMT-7|GMT-07:00|PT|Pacific Time'],
    ['America/Phoenix', '2020-07-15', 'MST|Mountain Standard Time|GMT-7|GMT-07:00|MST|Mountain Standard Time'],
    ['America/Vancouver', '2027-01-15', 'PDT|Pacific Daylight Time|GMT-7|GMT-07:00|PT (Canada)|Pacific Time (Canada)'],
    ['Europe/Dublin', '2020-07-15', 'GMT+1|Irish Standard Time|GMT+1|GMT+01:00|Ireland Time|Ireland Time'],
    ['Asia/Calcutta', '1850-01-15', 'GMT+5:53:28|GMT+05:53:28|GMT+5:53:28|GMT+05:53:28|India Time|India Time'],
    ['Africa/Windhoek', '2020-01-15', 'GMT+2|Central Africa Time|GMT+2|GMT+02:00|Namibia Time|Central Africa Time'],
    ['Etc/GMT', '2020-01-15', 'UTC|Coordinated Universal Time|GMT+0|GMT+00:00|GMT+0|GMT+00:00'],
    ['+05:30', '2020-01-15', 'GMT+5:30|GMT+05:30|GMT+5:30|GMT+05:30|GMT+5:30|GMT+05:30'],
  ];
  for (const [zone, date, expected] of cases) assert.equal(namesOf(zone, date), expected);
});

test('metazones round-trip', () => {
  for (const zone of ZONES) {
    const uses = listMetazoneUses(zone);
    const { starts, ids } = decodeMetazones(encodeUses(uses));
    const times = uses.flatMap(({ from, to }) => [from - 1, from, to - 1, to]).filter(Number.isFinite);
    for (const time of times)
      assert.equal(ids[findLastAtMost(starts, time)], findUse(uses, time)?.metazone ?? '', zone.id);
  }
});

test("a zone's own slice gives the generic names that all zones together give", () => {
  const times = Array.from({ length: 40 }, (_, index) => index * 500 * 86400000);
  for (const data of [english, loadNames('de')]) {
    for (const { id, key } of ZONES) {
      const together = resolveTimeZone(id);
      const slice = JSON.parse(readFileSync(inRoot(`data/time-zones/${id}.json`), 'utf8'));
      const alone = { ...together, place: readPlace(slice.data, key) };
      const [expected, actual] = [together, alone].map((zone) =>
        nameEach(times, zone, createZoneNamer(data, zone, 'longGeneric', undefined)),
      );
      assert.deepEqual(actual, expected, id);
    }
  }
});

const NAMES_BY_ICU = `([locale, timeZone, timeZoneName, times]) => {
  const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName, hour: 'numeric' });
  const names = times.map((time) => format.formatToParts(time).find((part) => part.type === 'timeZoneName').value);
  return { numberingSystem: format.resolvedOptions().numberingSystem, names };
}`;

test('names equal those of Node 26', NEEDS_NODE_26, () => {
  const locales = [
    'en',
    'en-GB',
    'en-CA',
    'de',
    'fr',
    'fi',
    'he',
    'ar-EG',
    'fa',
    'ja',
    'zh-Hant',
    'am',
    'ccp',
    'es-MX',
    'pt-PT',
  ];
  const data = new Map(locales.map((locale) => [locale, loadNames(locale)]));
  const question = fc.tuple(
    fc.constantFrom(...locales),
    fc.constantFrom('UTC', '+00:00', '-09:30', ...ZONES.map((zone) => zone.id)),
    fc.constantFrom(...STYLES),
    fc
      .array(fc.integer({ min: 0, max: Date.UTC(2026, 9) }), { minLength: 4, maxLength: 4 })
      .map((times) => [-3e12, ...times, 4e12, 8e15]),
  );
  const questions = fc.sample(fc.noBias(question), { seed: 402, numRuns: 3000 });
  askNode26<{ numberingSystem: string; names: string[] }>(NAMES_BY_ICU, questions).forEach((answer, index) => {
    const [locale, zone, style, times] = questions[index];
    const namer = createZoneNamer(data.get(locale)!, resolveTimeZone(zone), style, getDigits(answer.numberingSystem));
    assert.deepEqual(nameEach(times, resolveTimeZone(zone), namer), answer.names, JSON.stringify(questions[index]));
  });
});

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { readSupplemental } from '../../../scripts/lib/sources.ts';
import type { CalendarDate, DateConverter } from '../src/calendars/date.ts';
import { epochDaysOf, toIsoDate } from '../src/calendars/gregorian.ts';
import { availableCalendars } from '../src/calendars/identifiers.ts';
import { CALENDAR_IDS, findCalendar } from '../src/calendars/index.ts';
import { askNode26, NEEDS_NODE_26 } from './node26.ts';

const require = createRequire(import.meta.url);
const MAX_DAYS = 1e8;
const anyDay = fc.integer({ min: -MAX_DAYS, max: MAX_DAYS });

function load(id: string): DateConverter {
  if (!findCalendar(id)) require(`intl402/calendars/${id}`);
  return findCalendar(id)!.fromEpochDays;
}

function daysOf(isoDate: string): number {
  return Date.parse(isoDate) / 86400000;
}

test('a calendar is found once its slice is loaded', () => {
  assert.deepEqual(CALENDAR_IDS.filter(findCalendar), ['gregory', 'iso8601']);
  require('intl402/calendars/hebrew');
  assert.deepEqual(CALENDAR_IDS.filter(findCalendar), ['gregory', 'hebrew', 'iso8601']);
  for (const id of ['islamic', '__proto__', 'constructor', '']) assert.equal(findCalendar(id), undefined);
});

test('availableCalendars gives a fresh sorted list of sixteen', () => {
  availableCalendars().pop();
  assert.equal(availableCalendars().length, 16);
  assert.deepEqual(availableCalendars(), availableCalendars().sort());
});

test('ISO dates agree with Date, in both directions', () => {
  const property = fc.property(anyDay, (days) => {
    const { relatedYear, month, day } = toIsoDate(days);
    const date = new Date(days * 86400000);
    assert.deepEqual([relatedYear, month, day], [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]);
    assert.equal(epochDaysOf(relatedYear, month, day), days);
  });
  fc.assert(property, { seed: 402, numRuns: 2000 });
});

test('from 1880 to 2180, each day follows the one before or starts a month', () => {
  for (const id of CALENDAR_IDS) {
    const convert = load(id);
    let before = convert(daysOf('1880-01-01'));
    for (let days = daysOf('1880-01-02'), end = daysOf('2180-01-01'); days < end; days++) {
      const date = convert(days);
      const isSameMonth = date.month === before.month && date.isLeapMonth === before.isLeapMonth;
      if (date.day !== (isSameMonth ? before.day + 1 : 1) || date.day > 31) assert.fail(`${id} on day ${days}`);
      before = date;
    }
  }
});

test('Hebrew months have their CLDR keys, and Chinese years their place in the cycle', () => {
  const hebrew = ['2023-03-01', '2023-04-01', '2024-02-25', '2024-03-25', '2024-04-25'].map((iso) => {
    const { month, monthKey } = load('hebrew')(daysOf(iso));
    return `${month}:${monthKey}`;
  });
  assert.deepEqual(hebrew, ['6:7', '7:8', '6:6', '7:7-yeartype-leap', '8:8']);
  assert.deepEqual(load('chinese')(daysOf('2023-03-22')), {
    era: 78,
    year: 40,
    relatedYear: 2023,
    month: 2,
    monthKey: '2',
    isLeapMonth: true,
    day: 1,
  });
});

const CLDR_NAMES: Record<string, string> = { gregory: 'gregorian', ethioaa: 'ethiopic-amete-alem' };
const calendarData = readSupplemental('calendarData').calendarData;

/** The era, year, month and day, as Temporal names them. */
function describeDate(id: string, date: CalendarDate): string {
  if (id === 'iso8601') return `,${date.relatedYear},${date.month},${date.day}`;
  if (id === 'chinese' || id === 'dangi')
    return `,${date.relatedYear},${date.month}${date.isLeapMonth ? 'L' : ''},${date.day}`;
  const source = id === 'japanese' && date.era < 2 ? 'gregorian' : (CLDR_NAMES[id] ?? id);
  const era = calendarData[source].eras[date.era]._code;
  return `${era},${date.year},${date.month},${date.day}`;
}

const DESCRIBE_BY_TEMPORAL = `([id, days]) => {
  const date = Temporal.Instant.fromEpochMilliseconds(days * 86400000).toZonedDateTimeISO('UTC').withCalendar(id);
  const month = date.era ? date.month : date.monthCode.replace(/M0?/, '');
  return [date.era, date.eraYear ?? date.year, month, date.day].join();
}`;

test('every calendar agrees with Temporal over the whole range of Date', NEEDS_NODE_26, () => {
  const eraStarts = [
    '0001-01-01',
    '0008-08-27',
    '0622-07-19',
    '1873-01-01',
    '1912-01-01',
    '1912-07-30',
    '1926-12-25',
    '1989-01-08',
    '2019-05-01',
  ];
  const tableEdges = ['1882-11-12', '1900-01-31', '2103-02-07', '2124-03-20', '2174-11-26'];
  const days = [
    -MAX_DAYS,
    MAX_DAYS,
    ...[...eraStarts, ...tableEdges].map(daysOf).flatMap((day) => [day - 2, day - 1, day, day + 1]),
    ...fc.sample(fc.noBias(anyDay), { seed: 402, numRuns: 1000 }),
    ...fc.sample(fc.noBias(fc.integer({ min: -800000, max: 650000 })), { seed: 402, numRuns: 1000 }),
    ...Array.from({ length: 2000 }, (_, index) => daysOf('1880-01-01') + 55 * index),
  ];
  const questions = CALENDAR_IDS.flatMap((id) => days.map((day) => [id, day] as const));
  const answers = askNode26<string>(DESCRIBE_BY_TEMPORAL, questions);
  questions.forEach(([id, day], index) => {
    assert.equal(describeDate(id, load(id)(day)), answers[index], `${id} on day ${day}`);
  });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { CALENDAR_IDS } from '../src/calendars/identifiers.ts';
import { DateTimeFormat, type DateTimeFormatOptions } from '../src/index.ts';
import { HOUR_CYCLES, STYLES } from '../src/settings.ts';
import './load-all.ts';

const RUNS = { seed: 402, numRuns: 1500 };

const optional = <const T>(values: readonly T[]): fc.Arbitrary<T | undefined> => fc.constantFrom(undefined, ...values);
const number = optional(['numeric', '2-digit']);
const text = optional(['narrow', 'short', 'long']);

const anyFields = fc.oneof(
  fc.record({ dateStyle: optional(STYLES), timeStyle: optional(STYLES) }),
  fc.record({
    weekday: text,
    era: text,
    year: number,
    month: fc.oneof(number, text),
    day: number,
    dayPeriod: text,
    hour: number,
    minute: number,
    second: number,
    fractionalSecondDigits: optional([1, 2, 3]),
    timeZoneName: optional(['short', 'longOffset', 'longGeneric']),
  }),
);
const anyKeys = fc.record({
  calendar: optional(CALENDAR_IDS),
  hourCycle: optional(HOUR_CYCLES),
  numberingSystem: optional(['arab', 'mathbold']),
  timeZone: fc.constantFrom('UTC', 'Pacific/Apia', 'America/Sao_Paulo', '-23:59'),
});
const anyFormatter = fc
  .tuple(fc.constantFrom(...LOCALES), anyFields, anyKeys)
  .map(([locale, fields, keys]) => new DateTimeFormat(locale, { ...fields, ...keys }));
const anyTime = fc.oneof(fc.integer({ min: 0, max: 2e12 }), fc.integer({ min: -8.64e15, max: 8.64e15 }));

function checkParts(parts: readonly { type: string; value: string }[], whole: string): void {
  assert.equal(parts.map((part) => part.value).join(''), whole);
  assert.doesNotMatch(whole, /^$|undefined|NaN|\{\d\}/);
  for (const [index, { type, value }] of parts.entries()) {
    assert.notEqual(value, '', `an empty ${type} in ${whole}`);
    assert.ok(type !== 'literal' || parts[index + 1]?.type !== 'literal', `two literals in a row in ${whole}`);
  }
}

test('parts join to the string', () => {
  const property = fc.property(anyFormatter, anyTime, (formatter, time) => {
    checkParts(formatter.formatToParts(time), formatter.format(time));
  });
  fc.assert(property, RUNS);
});

test('the parts of a range join to its string, and an empty range is one date', () => {
  const property = fc.property(anyFormatter, anyTime, fc.integer({ min: 0, max: 40 }), (formatter, start, power) => {
    const end = Math.min(start + 2 ** power, 8.64e15);
    checkParts(formatter.formatRangeToParts(start, end), formatter.formatRange(start, end));
    assert.equal(formatter.formatRange(start, start), formatter.format(start));
  });
  fc.assert(property, RUNS);
});

test('numeric fields agree with Date, to the ends of its range', () => {
  const numeric: DateTimeFormatOptions = {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
  };
  const formatter = new DateTimeFormat('en-GB', { ...numeric, fractionalSecondDigits: 3, timeZone: 'UTC' });
  const property = fc.property(anyTime, (time) => {
    const date = new Date(time);
    const year = date.getUTCFullYear();
    const expected = [date.getUTCDate(), date.getUTCMonth() + 1, year > 0 ? year : 1 - year];
    expected.push(date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds());
    assert.deepEqual(formatter.format(date).match(/\d+/g)!.map(Number), expected);
  });
  fc.assert(property, { ...RUNS, examples: [[-8.64e15], [8.64e15], [-1]] });
});

test('every locale formats, in its own calendar and in another', () => {
  for (const [index, locale] of LOCALES.entries()) {
    for (const calendar of [undefined, CALENDAR_IDS[index % CALENDAR_IDS.length]]) {
      const formatter = new DateTimeFormat(locale, {
        dateStyle: 'full',
        timeStyle: 'full',
        timeZone: 'Asia/Tokyo',
        calendar,
      });
      checkParts(formatter.formatToParts(1e12), formatter.format(1e12));
      checkParts(formatter.formatRangeToParts(1e12, 1.1e12), formatter.formatRange(1e12, 1.1e12));
    }
  }
});

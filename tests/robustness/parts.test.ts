/**
 * The parts of a result join to its string, up to the ends of each range of values. The packages of lists,
 * relative times and durations test this themselves.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DateTimeFormat, NumberFormat, Segmenter, supportedValuesOf } from 'intl402';
import { VARIED_LOCALES } from './load-locales.ts';
import { LEAK, samples } from './samples.ts';

const RUNS = { seed: 402, numRuns: 1000 };
const MAX_TIME = 8.64e15;

const locales = fc.constantFrom(...VARIED_LOCALES);

function optionsOf(service: string): fc.Arbitrary<object> {
  return fc.constantFrom(
    ...samples.list.filter((sample) => sample.service === service).map((sample) => sample.options),
  );
}

function assertJoins(parts: readonly { value: string }[], text: string): void {
  assert.equal(parts.map((part) => part.value).join(''), text);
  assert.ok(
    parts.every((part) => part.value !== ''),
    `An empty part in ${text}`,
  );
  assert.doesNotMatch(text, LEAK);
}

test('numbers', () => {
  const extremes = fc.constantFrom(1e308, -Number.MAX_VALUE, Number.MIN_VALUE, -0, Infinity, '1e-400', '9'.repeat(300));
  const values = fc.oneof(fc.integer(), fc.double({ noNaN: true }), fc.bigInt(), extremes);
  const systems = fc.constantFrom(undefined, ...supportedValuesOf('numberingSystem'));
  const property = fc.property(
    locales,
    optionsOf('NumberFormat'),
    systems,
    values,
    values,
    (locale, options, numberingSystem, x, y) => {
      const format = new NumberFormat(locale, { ...options, numberingSystem });
      assertJoins(format.formatToParts(x), format.format(x));
      assertJoins(format.formatRangeToParts(x, y), format.formatRange(x, y));
    },
  );
  fc.assert(property, RUNS);
});

test('dates, in every calendar and zone', () => {
  const ends = fc.constantFrom(-MAX_TIME, MAX_TIME, 1 - MAX_TIME, MAX_TIME - 1, -1, 0);
  const times = fc.oneof(ends, fc.integer({ min: -MAX_TIME, max: MAX_TIME }), fc.integer({ min: 0, max: 2e12 }));
  const settings = fc.record({
    calendar: fc.constantFrom(...supportedValuesOf('calendar')),
    timeZone: fc.constantFrom('+23:59', '-23:59', ...supportedValuesOf('timeZone')),
  });
  const property = fc.property(
    locales,
    optionsOf('DateTimeFormat'),
    settings,
    times,
    times,
    (locale, options, chosen, x, y) => {
      const format = new DateTimeFormat(locale, { ...options, ...chosen });
      assertJoins(format.formatToParts(x), format.format(x));
      assertJoins(format.formatRangeToParts(x, y), format.formatRange(x, y));
    },
  );
  fc.assert(property, RUNS);
});

test('segments, with lone surrogates', () => {
  const units = fc.constantFrom('a', ' ', '.', '\r', '\n', '\u0301', '\u200d', '\ud83c', '\uddeb', '\udfff', '\0');
  const property = fc.property(locales, optionsOf('Segmenter'), fc.string({ unit: units }), (locale, options, text) => {
    const segments = [...new Segmenter(locale, options).segment(text)];
    assert.equal(segments.map((data) => data.segment).join(''), text);
  });
  fc.assert(property, RUNS);
});

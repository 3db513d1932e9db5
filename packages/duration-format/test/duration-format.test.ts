import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DurationFormat, type DurationFormatOptions, type DurationLike } from 'intl402/duration-format';
import 'intl402/duration-format/locale-data/ar';
import 'intl402/duration-format/locale-data/da';
import 'intl402/duration-format/locale-data/en';
import 'intl402/duration-format/locale-data/es';
import 'intl402/duration-format/locale-data/ne';
import 'intl402/duration-format/locale-data/ur-IN';
import { UNITS } from '../src/units.ts';

const EXAMPLES: [locale: string, options: DurationFormatOptions, duration: DurationLike | string, expected: string][] =
  [
    ['en', {}, { years: 1, days: 1234, milliseconds: 5 }, '1 yr, 1,234 days, 5 ms'],
    ['en', {}, { seconds: 0 }, ''],
    ['en', { style: 'long' }, { hours: -3, minutes: -20 }, '-3 hours, 20 minutes'],
    ['en', { style: 'digital' }, { seconds: -47 }, '-0:00:47'],
    ['en', { style: 'digital' }, { seconds: -0 }, '0:00:00'],
    ['en', { style: 'digital', hoursDisplay: 'auto' }, { minutes: 8, seconds: 41 }, '08:41'],
    ['en', { style: 'digital', hoursDisplay: 'auto' }, { days: 5, minutes: 8 }, '5 days, 08:00'],
    ['en', { style: 'digital', minutesDisplay: 'auto' }, { hours: 1234, seconds: 2 }, '1234:00:02'],
    ['en', { style: 'digital', fractionalDigits: 2 }, { milliseconds: 1999 }, '0:00:01.99'],
    ['en', { seconds: 'numeric' }, { minutes: 1, seconds: 2 }, '1 min, 2'],
    ['en', { microseconds: 'numeric' }, { seconds: 1, nanoseconds: 2500000 }, '1 sec, 2.5 ms'],
    ['en', {}, { nanoseconds: 2 ** 80 }, '1,208,925,819,614,629,174,706,176 ns'],
    ['en', { style: 'narrow' }, '-pt1,5h', '-1h 30m'],
    ['es', { style: 'long' }, { hours: 2, minutes: 5, seconds: 1 }, '2 horas, 5 minutos y 1 segundo'],
    ['da', { style: 'digital' }, { hours: 1, milliseconds: 500 }, '1.00.00,5'],
    ['da', { style: 'digital', numberingSystem: 'arab' }, { hours: 1 }, '١:٠٠:٠٠'],
    ['ur-IN', { style: 'digital' }, { hours: 1 }, '۱:۰۰:۰۰'],
    ['ne', { style: 'digital', numberingSystem: 'latn' }, { hours: 1 }, '1:00:00'],
  ];

test('styles, signs, clocks and fractions', () => {
  for (const [locale, options, duration, expected] of EXAMPLES) {
    assert.equal(new DurationFormat(locale, options).format(duration), expected);
  }
});

test('parts name their units, and separators do not', () => {
  assert.deepEqual(new DurationFormat('en', { minutes: 'numeric' }).formatToParts({ hours: 1, seconds: 2 }), [
    { type: 'integer', value: '1', unit: 'hour' },
    { type: 'literal', value: ' ', unit: 'hour' },
    { type: 'unit', value: 'hr', unit: 'hour' },
    { type: 'literal', value: ', ' },
    { type: 'integer', value: '0', unit: 'minute' },
    { type: 'literal', value: ':' },
    { type: 'integer', value: '02', unit: 'second' },
  ]);
});

test('the parts join to the string', () => {
  const counts = fc.dictionary(fc.constantFrom(...UNITS.map((unit) => `${unit}s`)), fc.nat(3000), { minKeys: 1 });
  const options = fc.record({
    style: fc.constantFrom('long', 'short', 'narrow', 'digital'),
    hoursDisplay: fc.constantFrom('auto', 'always'),
    seconds: fc.constantFrom(undefined, 'numeric'),
  });
  const property = fc.property(fc.constantFrom('en', 'es', 'ar', 'da'), options, counts, (locale, chosen, duration) => {
    const format = new DurationFormat(locale, chosen);
    const values = format.formatToParts(duration).map((part) => part.value);
    assert.equal(values.join(''), format.format(duration));
  });
  fc.assert(property, { seed: 402, numRuns: 500 });
});

test('errors name the field and the limit', () => {
  const format = new DurationFormat('en');
  assert.throws(() => format.format({ hours: 1.5 }), { name: 'RangeError', message: /hours: 1.5.*integer/ });
  assert.throws(() => format.format({ hours: 1, seconds: -1 }), { name: 'RangeError', message: /seconds: -1.*sign/ });
  assert.throws(() => format.format({ weeks: 2 ** 32 }), { name: 'RangeError', message: /weeks.*2\^32/ });
  assert.throws(() => format.format({ nanoseconds: 1e308 }), { name: 'RangeError', message: /2\^53 seconds/ });
  assert.throws(() => format.format({ hour: 1 } as never), { name: 'TypeError', message: /plural name/ });
  assert.throws(() => new DurationFormat('en', { hours: 'numeric', minutes: 'long' }), /minutes: "long"/);
});

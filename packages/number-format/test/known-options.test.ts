import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/number-format/locale-data/de';
import 'intl402/number-format/locale-data/en';
import type { Options } from '../../core/src/es5/options.ts';
import { resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { findOutcome } from '../src/caches/known-options.ts';
import { numberFormatService } from '../src/service.ts';
import { readSettings } from '../src/settings.ts';

/** Few values, valid and not, so that the sets of one run often begin alike. */
const VALUES = {
  style: ['currency', 'unit', 'percent', 'money'],
  currency: ['EUR', 'jpy', 'E'],
  currencyDisplay: ['name', null],
  currencySign: ['accounting'],
  unit: ['meter', 'ell'],
  unitDisplay: ['long'],
  notation: ['compact', 'scientific'],
  minimumIntegerDigits: [2, '2', 0],
  minimumFractionDigits: [0, -0, 3, 'many'],
  maximumFractionDigits: [0, 2, 3],
  minimumSignificantDigits: [3],
  maximumSignificantDigits: [2, 3],
  roundingIncrement: [5, 3],
  roundingMode: ['floor'],
  roundingPriority: ['lessPrecision'],
  trailingZeroDisplay: ['stripIfInteger', 'never'],
  compactDisplay: ['long'],
  useGrouping: [false, NaN, 'min2', 'sometimes'],
  signDisplay: ['always', 1],
};

const entries = Object.entries(VALUES).flatMap(([name, values]) => values.map((value) => [name, value] as const));

const resolve = (locale: string) => resolveLocale(numberFormatService, [locale], 'best fit', [undefined]);

/** What a caller can see: each read, each conversion, and the settings or the error. */
function observe(read: (options: Options) => unknown, given: Options, boxed: string | undefined) {
  const seen: unknown[] = [];
  const options = new Proxy(given, {
    get(_target, name: string, receiver) {
      seen.push(name, receiver === options);
      return name === boxed ? { toString: () => (seen.push('converted'), given[name]) } : given[name];
    },
  });
  try {
    seen.push(read(options));
  } catch (error) {
    seen.push(String(error));
  }
  return seen;
}

test("known options are read, converted and refused as by the spec's steps", () => {
  const call = fc.tuple(fc.constantFrom('en', 'de'), fc.nat(63), fc.nat(30));
  const pool = fc.array(fc.constantFrom(...entries), { minLength: 2, maxLength: 6 });
  const property = fc.property(pool, fc.array(call, { minLength: 40, maxLength: 40 }), (choices, calls) => {
    for (const [locale, subset, boxedAt] of calls) {
      const given = Object.fromEntries(choices.filter((_, index) => subset & (1 << index)));
      const boxed = choices[boxedAt]?.[0];
      const findSettings = (options: Options) => findOutcome(resolve(locale), options).settings;
      assert.deepEqual(observe(findSettings, given, boxed), observe(readSettings, given, boxed));
    }
  });
  fc.assert(property, { seed: 402, numRuns: 600 });
});

test('an object as a value is converted anew each time', () => {
  let currency = 'EUR';
  const options = { style: 'currency', currency: { toString: () => currency } };
  for (currency of ['EUR', 'USD']) assert.equal(findOutcome(resolve('en'), options).settings.units.currency, currency);
});

test('a getter may construct formats, even so many that all are forgotten', () => {
  const options = {
    style: 'percent',
    get notation() {
      for (let digits = 0; digits < 600; digits++)
        findOutcome(resolve('de'), { minimumIntegerDigits: 1 + digits / 100 });
      return 'compact';
    },
  };
  findOutcome(resolve('en'), { style: 'percent', notation: 'compact' });
  for (let turn = 0; turn < 2; turn++) {
    const { settings } = findOutcome(resolve('en'), options);
    assert.deepEqual(settings, readSettings({ style: 'percent', notation: 'compact' }));
  }
});

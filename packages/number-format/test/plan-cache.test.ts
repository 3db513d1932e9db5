import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { NumberFormat } from 'intl402/number-format';
import 'intl402/number-format/locale-data/de';
import 'intl402/number-format/locale-data/en';
import type { Options } from '../../core/src/es5/options.ts';
import { initializeNumberFormat } from '../src/initialize.ts';
import { readSettings } from '../src/settings.ts';

const EUROS = { style: 'currency', currency: 'EUR' };
const METERS = { style: 'unit', unit: 'meter' };

/** The options to start from, and a change to exactly one of the resolved ones. */
const CHANGES: [object, object][] = [
  [{ maximumFractionDigits: 0 }, { style: 'percent' }],
  [EUROS, { currency: 'USD' }],
  [EUROS, { currencyDisplay: 'code' }],
  [EUROS, { currencySign: 'accounting' }],
  [EUROS, { roundingIncrement: 5 }],
  [METERS, { unit: 'mile' }],
  [METERS, { unitDisplay: 'long' }],
  [{}, { numberingSystem: 'thai' }],
  [{}, { notation: 'scientific' }],
  [{ notation: 'compact' }, { compactDisplay: 'long' }],
  [{}, { minimumIntegerDigits: 2 }],
  [{}, { minimumFractionDigits: 1 }],
  [{}, { maximumFractionDigits: 1 }],
  [{ maximumSignificantDigits: 3 }, { minimumSignificantDigits: 2 }],
  [{ maximumSignificantDigits: 3 }, { maximumSignificantDigits: 4 }],
  [{ roundingPriority: 'morePrecision' }, { roundingPriority: 'lessPrecision' }],
  [{}, { roundingMode: 'floor' }],
  [{}, { trailingZeroDisplay: 'stripIfInteger' }],
  [{}, { useGrouping: false }],
  [{}, { signDisplay: 'always' }],
];

test('options that differ in one value never share a plan', () => {
  for (const [options, change] of CHANGES) {
    const before = new NumberFormat('en', options).resolvedOptions();
    assert.deepEqual(new NumberFormat('en', { ...options, ...change }).resolvedOptions(), { ...before, ...change });
    assert.deepEqual(new NumberFormat('en', options).resolvedOptions(), before);
  }
});

test('a plan is the same whichever formats came before it', () => {
  const site = fc.tuple(
    fc.constantFrom('en', 'de', 'de-u-nu-thai', 'de-u-nu-deva'),
    fc.constantFrom(...CHANGES),
    fc.boolean(),
  );
  const property = fc.property(fc.array(site, { minLength: 20 }), (sites) => {
    for (const [locale, [base, change], isChanged] of sites) {
      const options = isChanged ? { ...base, ...change } : base;
      const { symbols, settings } = initializeNumberFormat(locale, options).plan;
      assert.deepEqual(settings, readSettings(options as Options));
      assert.equal(symbols.data.id, locale.slice(0, 2));
      assert.equal(symbols.numberingSystem, (options as Options).numberingSystem ?? locale.split('-nu-')[1] ?? 'latn');
    }
  });
  fc.assert(property, { seed: 402, numRuns: 50 });
});

test('the same options take the data of each locale, and of a locale that is loaded later', async () => {
  const format = (locales: string[]) => new NumberFormat(locales, { minimumFractionDigits: 1 }).format(1000);
  assert.deepEqual([format(['en']), format(['de']), format(['de-CH'])], ['1,000.0', '1.000,0', '1.000,0']);
  await import('intl402/number-format/locale-data/de-CH');
  assert.equal(format(['de-CH']), "1'000.0");
});

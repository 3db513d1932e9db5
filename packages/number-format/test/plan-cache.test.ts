import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NumberFormat } from 'intl402/number-format';
import 'intl402/number-format/locale-data/de';
import 'intl402/number-format/locale-data/en';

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

test('the same options take the data of each locale, and of a locale that is loaded later', async () => {
  const format = (locales: string[]) => new NumberFormat(locales, { minimumFractionDigits: 1 }).format(1000);
  assert.deepEqual([format(['en']), format(['de']), format(['de-CH'])], ['1,000.0', '1.000,0', '1.000,0']);
  await import('intl402/number-format/locale-data/de-CH');
  assert.equal(format(['de-CH']), "1'000.0");
});

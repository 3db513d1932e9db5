import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { NumberFormat } from 'intl402/number-format';
import { encodeForms } from '../../../scripts/slicers/number-format/forms.ts';
import { CATEGORIES } from '../../plural-rules/src/rules.ts';
import { decodeForms } from '../src/plural-forms.ts';

const LOCALES = ['en', 'en-IN', 'en-BE', 'de-AT', 'de-CH', 'fr', 'pl', 'ru', 'ja', 'ar-EG', 'he', 'sw', 'ccp', 'ckb'];
const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/number-format/locale-data/${locale}`);

const dollars = { style: 'currency', currency: 'USD' };
const longUnit = (unit) => ({ style: 'unit', unit, unitDisplay: 'long' });

test('values', () => {
  const cases = [
    ['en', { maximumFractionDigits: 2 }, 1.005, '1.01'],
    ['en', {}, '9876543210987654321.0005', '9,876,543,210,987,654,321.001'],
    ['en', { signDisplay: 'exceptZero' }, -0.0001, '0'],
    ['en', { style: 'percent' }, 0.285, '29%'],
    ['en', { notation: 'compact' }, 999999, '1M'],
    ['en', { notation: 'compact', useGrouping: 'auto' }, 1234e12, '1234T'],
    ['en', { ...dollars, currencyDisplay: 'code', numberingSystem: 'tols' }, 1, 'USD\u00a0𑷡.𑷠𑷠'],
    ['en', { notation: 'engineering' }, 0.0123, '12.3E-3'],
    ['en', { ...dollars, currencySign: 'accounting' }, -5, '($5.00)'],
    ['en', { ...dollars, currencyDisplay: 'code' }, 5, 'USD\u00a05.00'],
    ['en', { ...dollars, currencyDisplay: 'code' }, NaN, 'USDNaN'],
    ['en', longUnit('acre-per-byte'), 2, '2 acres per byte'],
    ['en', { numberingSystem: 'arab' }, -1234.5, '\u061c-١٬٢٣٤٫٥'],
    ['en-IN', {}, 12345678, '1,23,45,678'],
    ['en-BE', { style: 'currency', currency: 'EUR' }, 1234.5, '€1,234.50'],
    ['de-AT', { style: 'currency', currency: 'EUR' }, 1234.5, '€\u00a01.234,50'],
    ['fr', { notation: 'compact', compactDisplay: 'long' }, 1000, 'mille'],
    ['pl', {}, 4821, '4821'],
    ['ja', { notation: 'compact' }, 123456789, '1.2億'],
    ['ar-EG', longUnit('day'), 2, 'يومان'],
    ['ccp', { notation: 'scientific' }, 1e15, '𑄷E𑄷𑄻'],
    ['ckb', { ...dollars, currencyDisplay: 'name' }, 1, '١٫٠٠ USD'],
  ];
  for (const [locale, options, value, expected] of cases)
    assert.equal(new NumberFormat(locale, options).format(value), expected);
});

test('ranges', () => {
  const cases = [
    [{}, 3, 5, '3–5'],
    [{}, -3, 5, '-3 – 5'],
    [dollars, 3, 5, '$3.00 – $5.00'],
    [dollars, 3, 3.001, '~$3.00'],
    [{ ...dollars, currencyDisplay: 'code' }, 3, 5, 'USD\u00a03.00–5.00'],
    [longUnit('mile'), 0.5, 1, '0.5–1 miles'],
  ];
  for (const [options, start, end, expected] of cases)
    assert.equal(new NumberFormat('en', options).formatRange(start, end), expected);
});

test('the parts of a range have their sources, also after a spaced currency', () => {
  const parts = new NumberFormat('en', {
    style: 'currency',
    currency: 'JPY',
    currencyDisplay: 'code',
  }).formatRangeToParts(3, 5);
  assert.deepEqual(
    parts.map(({ value, source }) => `${value} ${source}`),
    ['JPY shared', '\u00a0 shared', '3 startRange', '– shared', '5 endRange'],
  );
});

test('parts join to the string, and a number formats as its decimal string does', () => {
  const options = fc.record(
    {
      style: fc.constantFrom('decimal', 'percent', 'currency', 'unit'),
      currency: fc.constantFrom('USD', 'CHF', 'XYZ'),
      unit: fc.constantFrom('day', 'percent', 'meter-per-hour'),
      currencyDisplay: fc.constantFrom('symbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
      unitDisplay: fc.constantFrom('long', 'narrow'),
      notation: fc.constantFrom('compact', 'scientific'),
      compactDisplay: fc.constant('long'),
      signDisplay: fc.constantFrom('always', 'never'),
      minimumIntegerDigits: fc.constant(5),
    },
    { requiredKeys: ['currency', 'unit'] },
  );
  const values = fc.oneof(
    fc.nat(3),
    fc.constantFrom(1000, -Infinity),
    fc.integer(),
    fc.double({ noNaN: true, min: 0 }),
  );
  const join = (parts) => parts.map((part) => part.value).join('');
  const property = fc.property(fc.constantFrom(...LOCALES), options, values, values, (locale, chosen, x, y) => {
    const formatter = new NumberFormat(locale, chosen);
    assert.equal(join(formatter.formatToParts(x)), formatter.format(x));
    assert.equal(join(formatter.formatRangeToParts(x, y)), formatter.formatRange(x, y));
    assert.equal(formatter.format(String(x)), formatter.format(x));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a numeral from ready pieces is that of its digits', () => {
  const options = fc.record(
    {
      useGrouping: fc.constantFrom(false, 'min2', 'always'),
      minimumFractionDigits: fc.nat(2),
      maximumFractionDigits: fc.integer({ min: 2, max: 4 }),
      minimumIntegerDigits: fc.constantFrom(1, 2),
      notation: fc.constantFrom('standard', 'compact', 'engineering'),
    },
    { requiredKeys: [] },
  );
  // Many zeros make groups and fractions that need padding.
  const digits = fc.string({ unit: fc.constantFrom(...'000159'), minLength: 1, maxLength: 14 });
  const property = fc.property(
    fc.constantFrom(...LOCALES),
    options,
    digits,
    fc.nat(4),
    (locale, chosen, text, places) => {
      const [formatter, value] = [new NumberFormat(locale, chosen), Number(text) / 10 ** places];
      const parts = formatter.formatToParts(value);
      assert.equal(formatter.format(value), parts.map((part) => part.value).join(''));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 4000 });
});

test('changing returned parts does not change later results', () => {
  const formatter = new NumberFormat('en', dollars);
  for (const part of formatter.formatToParts(-1)) part.value = '?';
  assert.deepEqual(formatter.formatToParts(-1)[1], { type: 'currency', value: '$' });
});

test('errors name the value and what is allowed', () => {
  assert.throws(() => new NumberFormat('en', { style: 'money' }), /^RangeError: Invalid style: "money".*"currency"/);
  assert.throws(() => new NumberFormat('en', { style: 'currency' }), /^TypeError.*needs the option currency/);
  assert.throws(() => new NumberFormat('en', { unit: 'metre' }), /^RangeError: Invalid unit: "metre".*meter/);
  assert.throws(() => new NumberFormat('en', { maximumFractionDigits: 101 }), /101.*from 0 to 100/);
});

test('plural forms read back', () => {
  const text = fc.stringMatching(/^[a1 ]{0,3}$/);
  const forms = fc.record(Object.fromEntries(CATEGORIES.map((name) => [name, text])), { requiredKeys: ['other'] });
  const property = fc.property(forms, (byName) => {
    const expected = CATEGORIES.map((name) => byName[name] ?? byName.other);
    assert.deepEqual(decodeForms(encodeForms((count) => byName[count])), expected);
  });
  fc.assert(property, { seed: 1 });
});

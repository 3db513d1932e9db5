import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forLocale } from 'intl402/format';
import { NumberFormat, type NumberFormatOptions } from 'intl402/number-format';
import 'intl402/number-format/locale-data/ar-EG';
import 'intl402/number-format/locale-data/de';
import 'intl402/number-format/locale-data/en';
import 'intl402/number-format/locale-data/en-IN';

const { formatNumber } = forLocale('en');

test('each part of an LDML pattern has its effect', () => {
  const cases: [string, number | bigint | string, string][] = [
    ['#,##0.00', 1234567.891, '1,234,567.89'],
    ['#,##0.00', -0.5, '-0.50'],
    ['#,##0.###', '12345678901234567890.12345', '12,345,678,901,234,567,890.123'],
    ['#,##,##0', 123456789n, '12,34,56,789'],
    ['#,####', 123456789, '1,2345,6789'],
    ['00000.0000', 1234.567, '01234.5670'],
    ['#.##', 0.5, '0.5'],
    ['#.00', 0.5, '.50'],
    ['#', 0, '0'],
    ['0.', 7, '7.'],
    ['0', 2.5, '2'],
    ['#,#50', 1230, '1,250'],
    ['0.05', 1.234, '1.25'],
    ['@@@', 0.12345, '0.123'],
    ['@@##', 1.23004, '1.23'],
    ['#,#@#', 12345, '12,000'],
    ['0.###E0', 1234, '1.234E3'],
    ['0.00E+00', 9996, '1.00E+04'],
    ['00.###E0', 0.00123, '12.3E-4'],
    ['##0.##E0', 12345, '12.3E3'],
    ['@@###E0', 0, '0.0E0'],
    ['#E0', 1.5e300, '1.5E300'],
    ['0.0%', 0.256, '25.6%'],
    ['0‰', 0.025, '25‰'],
    ['+0;-0', 3, '+3'],
    ['#,##0.00;(#)', -1234, '(1,234.00)'],
    ["'#'0 o''clock '50%'", 9, "#9 o'clock 50%"],
    ['0EUR', 9, '9EUR'],
    ['$*x#,##0.00', 123, '$xx123.00'],
    ['##0*_ m', 5, '5__ m'],
    ['0.0 m', -Infinity, '-∞ m'],
    ['0.0', NaN, 'NaN'],
  ];
  for (const [pattern, value, expected] of cases) assert.equal(formatNumber(value, pattern), expected, pattern);
});

test('a currency sign takes its currency from the options', () => {
  const format = (pattern: string, currency: string): string => formatNumber(1, pattern, { currency });
  assert.deepEqual(
    [
      format('¤0.00', 'EUR'),
      format('¤0', 'CHF'),
      format('0¤¤', 'usd'),
      format('0 ¤¤¤', 'EUR'),
      format('¤¤¤¤¤0', 'CAD'),
    ],
    ['€1.00', 'CHF\u00a01', '1\u00a0USD', '1 euro', '$1'],
  );
  assert.throws(() => formatNumber(1, '¤0'), /needs a currency/);
  assert.equal(formatNumber(2.5, '0', { roundingMode: 'halfExpand' }), '3');
});

test('a pattern gives what the equivalent options give', () => {
  const equivalents: [string, string, NumberFormatOptions][] = [
    ['de', '#,##0.00#', { minimumFractionDigits: 2 }],
    ['de', '#,##0\u00a0%', { style: 'percent' }],
    ['de', '#,##0.00\u00a0¤', { style: 'currency' }],
    ['en-IN', '#,##,@@#', { minimumSignificantDigits: 2, maximumSignificantDigits: 3 }],
    ['ar-EG', '0.###E0', { notation: 'scientific' }],
    ['ar-EG', '000', { minimumIntegerDigits: 3, maximumFractionDigits: 0, useGrouping: false }],
  ];
  const value = fc.oneof(
    fc.double(),
    fc.integer().map((thousandths) => thousandths / 1000),
  );
  const property = fc.property(fc.constantFrom(...equivalents), value, ([locale, pattern, options], x) => {
    const expected = new NumberFormat(locale, { ...options, currency: 'EUR', roundingMode: 'halfEven' }).format(x);
    assert.equal(forLocale(locale).formatNumber(x, pattern, { currency: 'EUR' }), expected);
  });
  fc.assert(property, { seed: 402, numRuns: 2000 });
});

test('a malformed pattern is a RangeError with the position', () => {
  for (const pattern of ['', 'abc', '0#', '0.#0', '#,', '#,,0', '0.0.0', '@.0', '@0', "0 'a", '0*', '0;0;0']) {
    assert.throws(
      () => formatNumber(1, pattern),
      { name: 'RangeError', message: /^Invalid number pattern .* at position \d/ },
      pattern,
    );
  }
  assert.throws(() => formatNumber(1, '#'.repeat(1001)), /over 1000 characters/);
});

test('any pattern gives a string or a RangeError', () => {
  const pattern = fc.string({ unit: fc.constantFrom(..."##000.,@E+-%‰¤;'*5x"), maxLength: 9 });
  const property = fc.property(pattern, fc.double(), (text, value) => {
    let result = '';
    try {
      result = formatNumber(value, text, { currency: 'EUR' });
    } catch (error) {
      assert.ok(error instanceof RangeError, String(error));
    }
    assert.doesNotMatch(result, Number.isNaN(value) ? /undefined/ : /undefined|NaN/);
  });
  fc.assert(property, { seed: 402, numRuns: 5000 });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseDuration } from '../src/parse-duration.ts';

const LAST = String.raw`\d+([.,]\d{1,9})?`;
const TIME = String.raw`T(${LAST}H|(\d+H)?${LAST}M|(\d+H)?(\d+M)?${LAST}S)`;
const GRAMMAR = new RegExp(String.raw`^[+-]?P(?!$)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(${TIME})?$`, 'i');

test('units, signs and fractions', () => {
  assert.deepEqual(parseDuration('P1Y2M3W4DT5H6M7.00800901S'), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  assert.deepEqual(parseDuration('+p1mt1m'), [0, 1, 0, 0, 0, 1, 0, 0, 0, 0]);
  assert.deepEqual(parseDuration('-PT0,5M'), [0, 0, 0, 0, 0, 0, -30, 0, 0, 0]);
  assert.deepEqual(parseDuration('PT1.999999999H'), [0, 0, 0, 0, 1, 59, 59, 999, 996, 400]);
});

test('it takes what the grammar takes, and throws a RangeError for the rest', () => {
  const units = ['1Y', '22M', '3w', '4D', 'T', 'T', '5H', '6m', '7S', '1.5H', '0,25M', '1.123456789S'];
  const noise = ['1.1234567890S', '1.S', '.5S', '1.5D', '8', 'H', '-', ' ', 'P', '\u017f', '\ud800'];
  const texts = fc
    .tuple(
      fc.constantFrom('P', 'PT', '-P', '+pt', '', '\u2212P'),
      fc.array(fc.constantFrom(...units, ...units, ...noise), { maxLength: 4 }),
    )
    .map(([start, pieces]) => start + pieces.join(''));
  const property = fc.property(texts, (text) => {
    if (GRAMMAR.test(text)) assert.ok(parseDuration(text).every(Number.isInteger));
    else assert.throws(() => parseDuration(text), RangeError);
  });
  fc.assert(property, { seed: 402, numRuns: 10000 });
});

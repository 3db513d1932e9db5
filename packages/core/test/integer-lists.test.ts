import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeIntegers } from '../../../scripts/lib/integer-lists.ts';
import { decodeIntegers } from '../src/integer-lists.ts';

test('lists of integers round-trip, as text that needs no escape', () => {
  const property = fc.property(fc.array(fc.oneof(fc.nat(2000), fc.maxSafeNat())), (integers) => {
    const encoded = encodeIntegers(integers);
    assert.deepEqual(decodeIntegers(encoded), [...integers]);
    assert.doesNotMatch(encoded, /[^#-{]|\\/);
  });
  fc.assert(property, { seed: 402 });
});

test('the encoder refuses what a list cannot hold', () => {
  for (const value of [-1, 0.5, NaN, 2 ** 53]) assert.throws(() => encodeIntegers([value]), /cannot hold/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeCodePointMap, encodeSharedMaps } from '../../../scripts/lib/code-point-maps.ts';
import { encodeVarints } from '../../../scripts/lib/varints.ts';
import { createCodePointMap } from '../src/data/code-point-map.ts';
import { readVarint } from '../src/data/varints.ts';

test('varints round-trip, as printable ASCII', () => {
  const property = fc.property(fc.array(fc.oneof(fc.nat(100), fc.nat(), fc.maxSafeNat())), (numbers) => {
    const reader = { text: encodeVarints(numbers), position: 0 };
    assert.match(reader.text, /^[#-~]*$/);
    for (const number of numbers) assert.equal(readVarint(reader), number);
    assert.equal(reader.position, reader.text.length);
  });
  fc.assert(property, { seed: 1 });
  assert.throws(() => encodeVarints([-1]), RangeError);
});

test('a map of code points round-trips, in any order of lookups', () => {
  const valueOf = (codePoint: number): number => Math.floor(Math.sqrt(codePoint * 7)) % 50;
  const map = createCodePointMap(encodeCodePointMap(valueOf));
  const codePoints = [...fc.sample(fc.nat(0x10ffff), { seed: 1, numRuns: 5000 }), 0, 0x1ffff, 0x20000, 0x10ffff];
  for (const codePoint of codePoints) assert.equal(map(codePoint), valueOf(codePoint));
});

test('maps that share their runs each read back', () => {
  const originals = [(codePoint: number) => (codePoint >> 9) % 44, (codePoint: number) => (codePoint >> 12) % 3];
  const { runs, columns } = encodeSharedMaps(originals);
  const maps = columns.map((column) => createCodePointMap(runs, column));
  for (const codePoint of [...fc.sample(fc.nat(0x10ffff), { seed: 1, numRuns: 2000 }), 0, 0x10ffff]) {
    assert.deepEqual(
      maps.map((map) => map(codePoint)),
      originals.map((valueOf) => valueOf(codePoint)),
    );
  }
  assert.throws(() => encodeSharedMaps([() => 44]), /one digit/);
});

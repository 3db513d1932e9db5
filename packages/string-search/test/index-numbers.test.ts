import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { StringSearch } from '../src/index.ts';
import { anyFlags, anyLocale, collatorOptions } from './texts.ts';

const PIECES = [...'000112779aA -.²①١１𝟏\u0301\u00ad\u0600', '1\ufe0f\u20e3', '1234567', '000', '7'.repeat(62)];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8, size: 'max' });

test('an index that spells numbers by their digits finds what `find` does', () => {
  let found = 0;
  const texts = fc.array(text, { minLength: 4, maxLength: 4 });
  const inputs = [anyLocale, collatorOptions, anyFlags, texts, fc.nat(), fc.nat(12)] as const;
  const property = fc.property(...inputs, (locale, options, flags, list, at, length) => {
    const search = new StringSearch(locale, { ...options, ...flags, numeric: true, typeAhead: true });
    const index = search.index(list);
    const start = at % (list[0].length + 1);
    for (const pattern of [list[0].slice(start, start + length + 1), list[1].slice(0, length + 1), '0', list[2]]) {
      if (pattern === '') continue;
      const expected = list.flatMap((each, place) => {
        const match = search.find(each, pattern);
        return match ? { index: place, ...match } : [];
      });
      assert.deepEqual(index.filter(pattern), expected, pattern);
      found += expected.length;
    }
  });
  fc.assert(property, { seed: 25, numRuns: 250, unbiased: true });
  assert.ok(found > 600, `${found} matches`);
});

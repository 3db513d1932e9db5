import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { StringSearch, type IndexMatch } from 'intl402/string-search';
import { anyFlags, anyLocale, collatorOptions, textAndPattern, textOf } from './texts.ts';

function findInEach(search: StringSearch, texts: readonly string[], pattern: string): IndexMatch[] {
  return texts.flatMap((text, index) => {
    const match = search.find(text, pattern);
    return match ? [{ index, ...match }] : [];
  });
}

test('filter equals find on each text, with every option', () => {
  let found = 0;
  const anyRows = fc.array(fc.tuple(textAndPattern(10), textOf(3)), { maxLength: 6 });
  const property = fc.property(anyLocale, collatorOptions, anyFlags, anyRows, (locale, options, flags, rows) => {
    const search = new StringSearch(locale, { ...options, ...flags });
    const texts = rows.flatMap(([[text], short]) => [text, short]);
    const index = search.index(texts);
    for (const pattern of rows.map(([[, part]]) => part).filter((part) => part !== '')) {
      const expected = findInEach(search, texts, pattern);
      assert.deepEqual(index.filter(pattern), expected);
      found += expected.length;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  assert.ok(found > 1000);
});

test('an empty pattern gives every text, and an ignorable one none', () => {
  const index = new StringSearch('en').index(['a', '']);
  assert.deepEqual(
    index.filter(''),
    [0, 1].map((row) => ({ index: row, start: 0, end: 0 })),
  );
  assert.deepEqual(index.filter('\u0301'), []);
  assert.deepEqual(new StringSearch('en').index([]).filter('a'), []);
});

test('a match never spans two texts', () => {
  assert.deepEqual(new StringSearch('en').index(['ab', 'cd']).filter('bc'), []);
});

test('the list is copied, from any iterable', () => {
  const search = new StringSearch('en', { sensitivity: 'accent' });
  const texts = ['one', 'two'];
  const indexes = [texts, new Set(texts), texts.values()].map((list) => search.index(list));
  texts.reverse();
  for (const index of indexes) assert.deepEqual(index.filter('W'), [{ index: 1, start: 1, end: 2 }]);
});

test('a text may be long, and a list may have more different letters than there are code units', () => {
  const search = new StringSearch('en', { numeric: true });
  const [{ start }] = search.index([`${'a'.repeat(70_000)}b`]).filter('b');
  assert.equal(start, 70_000);
  const index = search.index(Array.from({ length: 56_000 }, (_, number) => String(number)));
  for (const number of [7, 55_998]) {
    assert.deepEqual(index.filter(`0${number}`), [{ index: number, start: 0, end: String(number).length }]);
  }
});

test('bad lists and patterns are refused with their cause', () => {
  const search = new StringSearch('en');
  assert.throws(() => search.index('abc'), /texts must be an array or an iterable of strings, not "abc"/);
  assert.throws(() => search.index(undefined as never), TypeError);
  assert.throws(() => search.index(['a', null as never]), /texts\[1\] must be a string, not null/);
  assert.throws(() => search.index([{ name: 'a' } as never]), /texts\[0\] must be a string.*Map each row to its text/);
  assert.throws(() => search.index([]).filter(undefined as never), /pattern must be a string, not undefined/);
  assert.throws(() => search.index([]).filter.call({}, 'a'), /filter must be called on an instance of SearchIndex/);
});

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { Segmenter } from 'intl402/segmenter';
import { StringSearch } from 'intl402/string-search';
import { ROOT } from '../../../scripts/lib/paths.ts';
import { createRandom } from '../../../scripts/lib/random.ts';
import { getPattern, initializeStringSearch } from '../src/initialize.ts';
import type { Query } from '../src/query.ts';
import { findNextFew, findPreviousFew, matchesAtEnd, matchesAtStart } from '../src/search.ts';
import { createSource } from '../src/text/source.ts';
import './texts.ts';

createRequire(import.meta.url)('intl402/dictionaries/ja');

/** Each text is ten million code units of its filler, between two matches. */
const IN_SMALL_HEAP = `
  const { StringSearch } = require('intl402/string-search');
  require('intl402/collator/locale-data/da');
  const results = JSON.parse(process.argv[1]).map(([options, filler]) => {
    const search = new StringSearch('da', options);
    const text = 'nål x' + filler.repeat(1e7 / filler.length) + ' nål';
    const cursor = search.cursor(text, 'nål');
    return [
      search.findAll(text, 'nål').map(({ start }) => start),
      [search.find(text, 'nål', 1).start, search.findLast(text, 'nål', 1e7).start],
      [cursor.first().start, cursor.next().start, cursor.previous().start],
      [search.includes(text, 'tråd'), search.startsWith(text, 'nål'), search.endsWith(text, 'tråd')],
      search.index([text]).filter('nål'),
    ];
  });
  console.log(JSON.stringify(results));
`;

test('every method handles ten million characters in a heap of 96 MB', () => {
  const cases = [
    [{}, 'Blåbær på en ø, og så videre. 1234567890'],
    [{ typeAhead: true }, 'a'],
    [{ sensitivity: 'variant', asymmetric: true }, '\u0301\u0323'],
  ];
  const args = ['--max-old-space-size=96', '--input-type=commonjs', '-e', IN_SMALL_HEAP, JSON.stringify(cases)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  assert.equal(stderr, '');
  const last = 1e7 + 6;
  const expected = [[0, last], [last, 0], [0, last, 0], [false, true, false], [{ index: 0, start: 0, end: 3 }]];
  assert.deepEqual(JSON.parse(stdout), [expected, expected, expected]);
});

/** The first and the last position that `search` reads. */
function rangeReadBy(search: (query: Query) => unknown, text: string, pattern: string): number[] {
  const read = [Infinity, -Infinity];
  const watched = Object.assign(new String(text), {
    charCodeAt(position: number): number {
      read[0] = Math.min(read[0], position);
      read[1] = Math.max(read[1], position);
      return text.charCodeAt(position);
    },
  });
  const slots = initializeStringSearch('da', { foldLetters: true, wholeWord: true });
  search({ pattern: getPattern(slots, pattern), source: createSource(watched as string, slots.wordRules) });
  return read;
}

test('a search reads only near the place where it starts or must match', () => {
  const text = 'en gård på landet '.repeat(1000);
  assert.ok(rangeReadBy((query) => findNextFew(query, 0), text, 'gard')[1] < 200);
  assert.ok(rangeReadBy(matchesAtStart, text, 'absent')[1] < 200);
  assert.ok(rangeReadBy((query) => findPreviousFew(query, text.length), text, 'gard')[0] > text.length - 200);
  assert.ok(rangeReadBy(matchesAtEnd, text, 'absent')[0] > text.length - 200);
});

test('runs that are longer than a piece or a stretch keep their phase, in both directions', () => {
  const runs = [
    ['da', `b${'a'.repeat(10_001)}`, 'å', 5000],
    ['en', `b${'🇩🇪'.repeat(3000)}`, '🇩🇪', 3000],
    ['en', `b${'🇩🇪'.repeat(3000)}`, '🇪🇩', 0],
    ['en', `a${'\u{1d165}'.repeat(3000)}a`, 'a', 2],
  ] as const;
  for (const [locale, text, pattern, count] of runs) {
    const search = new StringSearch(locale, { overlapping: true });
    const all = search.findAll(text, pattern);
    assert.equal(all.length, count);
    const cursor = search.cursor(text, pattern);
    assert.deepEqual([...all.map(() => cursor.previous()), cursor.previous()], [...all.toReversed(), undefined]);
  }
});

test("wholeWord has the Segmenter's boundaries in a long text without spaces", () => {
  const random = createRandom(15);
  const text = random.list(4000, () => random.pick(['学校', 'の', '図書', '図書館', '学', '大学', 'で'])).join('');
  const words = [...new Segmenter('ja', { granularity: 'word' }).segment(text)];
  const expected = words.filter(({ segment }) => segment === '図書').map(({ index }) => index);
  const matches = new StringSearch('en', { wholeWord: true }).findAll(text, '図書');
  assert.ok(expected.length > 100);
  assert.deepEqual(
    matches.map(({ start }) => start),
    expected,
  );
});

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { Collator } from 'intl402/collator';
import { StringSearch, type Match } from 'intl402/string-search';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { CASES, type Case } from './cases.ts';

const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/collator/locale-data/${locale}`);
require('intl402/dictionaries/ja');

function checkCases(cases: Case[]): void {
  for (const [locale, options, text, pattern, expected] of cases) {
    const found = new StringSearch(locale, options).findAll(text, pattern).map(({ start, end }) => [start, end]);
    assert.deepEqual(found, expected, JSON.stringify([locale, options, text, pattern]));
  }
}

/** What a pattern finds among `words`, each as a whole. */
function findWords(search: StringSearch, words: string, pattern: string): string {
  const matches = search.findAll(words, pattern);
  return matches.map(({ start, end }) => words.slice(start, end)).join(' ');
}

test('the reference cases', () => checkCases(CASES));

test('a match keeps to graphemes, numbers and marks in any order', () => {
  checkCases([
    ['en', {}, '👩‍🔬 👩', '👩', [[6, 8]]],
    ['en', {}, '🇩🇪🇸🇪', '🇪🇸', []],
    ['ko', {}, '한 하', '하', [[2, 3]]],
    ['en', {}, '\ud83d\ude00 \ud83d', '\ud83d', [[3, 4]]],
    ['en', { numeric: true }, '123 012', '12', [[4, 7]]],
    ['en', { sensitivity: 'accent' }, 'a\u0302\u0323', '\u1ead', [[0, 3]]],
    ['en', { sensitivity: 'accent' }, 'a\u0302\u0323', '\u1ea1', []],
  ]);
});

test('wholeWord uses word boundaries, dictionaries included', () => {
  checkCases([
    ['en', { wholeWord: true }, "cat's cat\u00ad.", 'cat', [[6, 10]]],
    ['ja', { wholeWord: true }, '学校の図書', '図書', [[3, 5]]],
    ['ja', { wholeWord: true }, '学校の図書', '校', []],
  ]);
});

test('asymmetric search gives the examples of UTS #10', () => {
  const search = new StringSearch('en', { sensitivity: 'variant', asymmetric: true });
  const words = 'resume Resume RESUME résumé rèsumè Résumé RÉSUMÉ';
  assert.equal(findWords(search, words, 'resume'), words);
  assert.equal(findWords(search, words, 'Resume'), 'Resume RESUME Résumé RÉSUMÉ');
  assert.equal(findWords(search, words, 'résumé'), 'résumé Résumé RÉSUMÉ');
  assert.equal(findWords(search, words, 'Résumé'), 'Résumé RÉSUMÉ');
  assert.equal(findWords(search, 'å\u00ad\u0323', 'å'), 'å');
  assert.equal(findWords(search, 'けんこ ケンコ げんご', 'けんこ'), 'けんこ ケンコ げんご');
  assert.equal(findWords(search, 'けんこ ケンコ げんご ゲンゴ', 'げんご'), 'げんご ゲンゴ');
  assert.equal(findWords(search, 'けんこ ケンコ げんご ゲンゴ', 'ケンコ'), 'ケンコ ゲンゴ');
});

test("foldLetters adds plain bases to the locale's own matches, and keeps contractions and accents", () => {
  const danish = new StringSearch('da', { foldLetters: true });
  assert.equal(findWords(danish, 'gård gaard gard', 'gard'), 'gård gard');
  assert.equal(findWords(danish, 'gård gaard', 'gaard'), 'gård gaard');
  assert.equal(danish.includes('gaard', 'ard'), false);
  const accents = new StringSearch('sr-Latn', { foldLetters: true, sensitivity: 'accent' });
  assert.equal(findWords(accents, 'še s\u030ce se šé', 'se'), 'še s\u030ce se');
  const oneWay = new StringSearch('sr-Latn', { foldLetters: true, sensitivity: 'accent', asymmetric: true });
  assert.equal(findWords(oneWay, 'še se', 'se'), 'še se');
  assert.equal(findWords(oneWay, 'še s\u030ce se', 'še'), 'še s\u030ce');
});

test('foldLetters folds letters that have no decomposition, and keeps plain letters apart', () => {
  const turkish = new StringSearch('tr', { foldLetters: true });
  assert.equal(findWords(turkish, 'Işık IŞIK İşik işek', 'isik'), 'Işık IŞIK İşik');
  assert.equal(findWords(new StringSearch('is', { foldLetters: true }), 'Þórður', 'thordur'), 'Þórður');
  assert.equal(findWords(new StringSearch('se', { foldLetters: true }), 'ŋ ŧ đ', 't'), 'ŧ');
  const oneWay = new StringSearch('tr', { foldLetters: true, sensitivity: 'accent', asymmetric: true });
  assert.equal(findWords(oneWay, 'sır sir', 'sir'), 'sır sir');
  assert.equal(findWords(oneWay, 'sır sir', 'sır'), 'sır');
  const alphabet = 'abcdefghijklmnopqrstuvwxyz';
  const english = new StringSearch('en', { foldLetters: true });
  for (const letter of alphabet) assert.equal(findWords(english, alphabet, letter), letter);
});

test('the text before `from` is context', () => {
  const search = new StringSearch('da');
  assert.equal(search.find('gaard', 'ard', 2), undefined);
  assert.deepEqual(search.find('gard gard', 'ard', 2), { start: 6, end: 9 });
  assert.deepEqual(search.findLast('gard gard', 'ard', 5), { start: 1, end: 4 });
  assert.deepEqual(search.find('gard', 'ard', -Infinity), search.findLast('gard', 'ard', 1e308));
});

test('an empty or ignorable pattern matches nowhere', () => {
  const search = new StringSearch('en', { ignorePunctuation: true, overlapping: true });
  for (const pattern of ['', '\u0301', '\0', '- -']) {
    for (const text of ['', 'a-b', pattern]) {
      assert.equal(search.find(text, pattern) ?? search.findLast(text, pattern), undefined);
      assert.equal(search.startsWith(text, pattern) || search.endsWith(text, pattern), false);
      assert.deepEqual([...search.findAll(text, pattern), ...search.cursor(text, pattern)], []);
    }
  }
});

test('a cursor moves both ways', () => {
  const cursor = new StringSearch('da').cursor('gård, gaard, Gård', 'gård');
  const step = (match: Match | undefined): unknown[] => [match?.start, cursor.matchLength];
  assert.deepEqual(step(cursor.next()), [0, 4]);
  assert.deepEqual(step(cursor.next()), [6, 5]);
  assert.equal([...cursor].length, 3);
  assert.deepEqual(step(cursor.previous()), [0, 4]);
  assert.deepEqual(step(cursor.previous()), [undefined, 0]);
  assert.deepEqual(step(cursor.previous()), [undefined, 0]);
  assert.deepEqual(step(cursor.last()), [13, 4]);
  assert.deepEqual(step(cursor.next()), [undefined, 0]);
  assert.deepEqual(step(cursor.previous()), [13, 4]);
  cursor.setPosition(7);
  assert.deepEqual(step(cursor.next()), [13, 4]);
  cursor.setPosition(7);
  assert.deepEqual(step(cursor.previous()), [0, 4]);
  cursor.reset();
  assert.deepEqual(step(cursor.previous()), [13, 4]);
  assert.deepEqual(step(cursor.first()), [0, 4]);
});

test("a collator, this package's or the host's, lends its settings, and options override them", () => {
  for (const collator of [new Collator('sk', { numeric: true }), new Intl.Collator('sk', { numeric: true })]) {
    const flags = { wholeWord: false, overlapping: true, asymmetric: false, foldLetters: false, typeAhead: false };
    const search = new StringSearch(collator, { overlapping: true });
    assert.deepEqual(search.resolvedOptions(), { ...collator.resolvedOptions(), ...flags });
    assert.equal(search.includes('Hlava chlap', 'hla'), false);
    assert.equal(new StringSearch(collator, { sensitivity: 'base' }).includes('Hlava', 'hla'), true);
  }
});

test('every locale searches, with every option', () => {
  const all = { wholeWord: true, asymmetric: true, foldLetters: true, sensitivity: 'variant' } as const;
  for (const locale of LOCALES) {
    for (const options of [{}, all]) {
      assert.deepEqual(new StringSearch(locale, options).findAll('1 Word', 'word'), [{ start: 2, end: 6 }], locale);
    }
  }
});

test('bad arguments are refused with their cause', () => {
  const search = new StringSearch('en');
  assert.throws(() => search.find('undefined', undefined as never), /pattern must be a string, not undefined/);
  assert.throws(() => search.includes.call({}, 'a', 'a'), /includes must be called on an instance of StringSearch/);
  assert.throws(() => new StringSearch('en', { sensitivity: 'loud' as never }), /Invalid sensitivity: "loud"/);
  assert.throws(() => new StringSearch('__proto__'), RangeError);
});

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { Segmenter } from 'intl402/segmenter';
import { encodeWordList } from '../../../scripts/slicers/segmenter/word-list.ts';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import { matchWords, openWordList } from '../src/dictionaries/word-list.ts';

const require = createRequire(import.meta.url);

function divide(locale: string, text: string): string {
  const segments = new Segmenter(locale, { granularity: 'word' }).segment(text);
  return Array.from(segments, ({ segment }) => segment).join('|');
}

test('without its dictionary, text falls back and reports once', () => {
  const reports: string[] = [];
  onMissingData(({ importPath }) => reports.push(importPath));
  assert.equal(divide('ja', 'plain 한국어 字'), 'plain| |한국어| |字');
  assert.deepEqual(reports, []);
  assert.equal(divide('ja', '学校のカメラ'), '学|校|の|カメラ');
  assert.equal(divide('en', 'ภาษาไทย ภาษาไทย 学校'), 'ภาษาไทย| |ภาษาไทย| |学|校');
  assert.deepEqual(reports, ['intl402/dictionaries/ja', 'intl402/dictionaries/th', 'intl402/dictionaries/zh']);
});

test('a handler that throws costs the iterator no segment', () => {
  onMissingData(() => assert.fail('missing'));
  const iterator = new Segmenter('lo', { granularity: 'word' }).segment('ພາສາລາວ')[Symbol.iterator]();
  assert.throws(() => iterator.next(), /missing/);
  assert.equal(iterator.next().value.segment, 'ພາສາລາວ');
});

/** As Node 26 divides them. */
const DIVIDED: Record<string, string[]> = {
  th: ['ภาษา|ไทย|เขียน|ติด|กัน|โดย|ไม่|เว้น|วรรค', 'เด็กๆ|ไป|กรุงเทพฯ|กัน', 'ฉัน|ชอบ|ฟฟ|ฟก|กิน|ข้าว', 'abcภาษา|ไทย12'],
  lo: ['ພາສາ|ລາວ|ເປັນ|ພາສາ|ທາງການ'],
  km: ['ភាសាខ្មែរ|ជា|ភាសាផ្លូវការ'],
  my: ['မြန်မာဘာသာ|စကား|ကို|ပြောသည်'],
  ja: ['学校|の|図書', '東京タワー|と|ホゲフガ|へ|行く', 'ｺﾝﾋﾟｭｰﾀｰ|ｹﾞｰﾑ|を|買う', '㌀|㌔|𠮷|野家'],
  zh: ['我们|在|北京|大学|学习|中文|。', '⼈⼯|智能|的|發展'],
};

for (const [id, cases] of Object.entries(DIVIDED)) {
  test(`the dictionary ${id} divides as ICU does, in any locale`, () => {
    require(`intl402/dictionaries/${id}`);
    for (const expected of cases) assert.equal(divide('en', expected.replaceAll('|', '')), expected);
  });
}

test('a word list round-trips, with its costs', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abก学𠮷'), minLength: 1, maxLength: 4 });
  const property = fc.property(fc.uniqueArray(word, { size: 'medium' }), word, (words, other) => {
    const entries = words.toSorted().map((text, index) => [text, index * 3] as const);
    const list = openWordList(encodeWordList(entries, true));
    for (const text of [...words, other]) {
      const expected = entries.filter(([prefix]) => text.startsWith(prefix));
      const { ends, costs } = matchWords(list, `-${text}a`, 1, text.length + 1);
      assert.deepEqual(
        ends.map((end, index) => [text.slice(0, end - 1), costs[index]]),
        expected,
      );
    }
  });
  fc.assert(property, { seed: 1 });
});

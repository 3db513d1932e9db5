import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readText } from '../../../scripts/lib/sources.ts';
import { canonicalizeTag } from '../src/locales/canonicalize.ts';
import { MAX_TAG_LENGTH } from '../src/locales/language-tag.ts';
import { getCanonicalLocales } from '../src/locales/locale-list.ts';
import { tagFromLocaleName } from '../src/locales/locale-names.ts';

test("CLDR's localeCanonicalization.txt", () => {
  const text = readText('cldr/3rdparty/cldr/common/testData/localeIdentifiers/localeCanonicalization.txt');
  const lines = text.split('\n').filter((line) => /^\w/.test(line));
  assert.ok(lines.length > 1000);
  for (const line of lines) {
    const [source, expected] = line.split(';').map((field) => field.trim().replaceAll('_', '-'));
    assert.equal(canonicalizeTag(source), expected, source);
  }
});

test('extensions are sorted, and their aliases replaced', () => {
  const expected = {
    'EN-U-KN-YES-CA-ISLAMICC-ca-roc-T-IW-m0-names-a-bb-X-U-a': 'en-a-bb-t-he-m0-prprname-u-ca-islamic-civil-kn-x-u-a',
    'und-u-rg-cn11-sd-cn71-tz-eire': 'und-u-rg-cnbj-sd-twzzzz-tz-iedub',
    'hy-SU': 'hy-AM',
    'az-Arab-SU': 'az-Arab-RU',
    'zho-hakka': 'hak',
  };
  assert.deepEqual(getCanonicalLocales(Object.keys(expected)), Object.values(expected));
});

test('any run of subtags is refused with a RangeError, or has a canonical form that stays', () => {
  const subtags =
    'en sh und zho sgn Latn Qaai SU 840 DE 1996 heploc hepburn aaland u t x a ca kn m0 yes true rg cn11 _ é'.split(' ');
  let accepted = 0;
  const property = fc.property(fc.array(fc.constantFrom(...subtags, ''), { maxLength: 5 }), (rest) => {
    let canonical;
    try {
      canonical = canonicalizeTag(['sh', ...rest].join('-'));
    } catch (error) {
      assert.match(String(error), /^RangeError: Invalid language tag/);
      return;
    }
    accepted++;
    assert.equal(canonicalizeTag(canonical), canonical);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  assert.ok(accepted > 500);
});

test('errors name the cure', () => {
  assert.throws(() => canonicalizeTag('en_US'), /"en_US".*"-" in place of "_"/);
  assert.throws(() => canonicalizeTag(`en-x${'-a'.repeat(MAX_TAG_LENGTH)}`), /^RangeError.*limit is 4096/);
  assert.throws(() => getCanonicalLocales([5]), /^TypeError.*string or an Intl.Locale, not 5/);
});

test('names that devices report', () => {
  const expected = {
    'de_DE.UTF-8': 'de-DE',
    ' EN-us ': 'en-US',
    'de_DE@euro': 'de-DE',
    'sr_RS.UTF-8@latin': 'sr-Latn-RS',
    'zh_TW_#Hant': 'zh-Hant-TW',
    'sr__#Latn': 'sr-Latn',
    'C.UTF-8': 'en-US',
    iw_IL: 'he-IL',
    'not a locale': undefined,
    '': undefined,
  };
  for (const [name, tag] of Object.entries(expected)) assert.equal(tagFromLocaleName(name), tag, name);
});

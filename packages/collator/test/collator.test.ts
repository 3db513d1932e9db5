import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Collator } from 'intl402/collator';
import { isOfferedFor } from '../../../scripts/lib/coverage.ts';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import { setDefaultLocale } from '../../core/src/locales/set-default-locale.ts';
import { availableCanonicalCollations } from '../src/available-collations.ts';
import { createElementReader, readElement } from '../src/comparing/element-reader.ts';
import { initializeCollator } from '../src/initialize.ts';
import { localeCompare } from '../src/locale-compare.ts';
import './load-all.ts';

onMissingData((report) => assert.fail(report.message));

test('every locale compares, for both usages and with every type', () => {
  for (const locale of LOCALES.filter((tag) => tag !== 'und' && isOfferedFor('collator', tag))) {
    const types = availableCanonicalCollations().map((collation) => ({ collation }));
    for (const options of [{}, { usage: 'search' } as const, ...types]) {
      const collator = new Collator(locale, options);
      assert.equal(collator.resolvedOptions().locale, locale);
      assert.deepEqual([collator.compare('b1', 'b2'), collator.compare('ǟ', 'a\u0308\u0304')], [-1, 0], locale);
    }
  }
});

test('collations are inherited as CLDR says, also across languages and scripts', () => {
  const orders = ['yue', 'yue-Hans', 'zh-Hant-u-co-pinyin'].map((locale) => new Collator(locale).compare('一', '阿'));
  assert.deepEqual(orders, [-1, 1, 1]);
});

test("resolvedOptions shows a tailoring's defaults, and options override the tag", () => {
  assert.equal(new Collator('da').resolvedOptions().caseFirst, 'upper');
  assert.equal(new Collator('th').resolvedOptions().ignorePunctuation, true);
  assert.equal(new Collator('de-u-co-phonebk', { usage: 'search' }).resolvedOptions().collation, 'default');
  assert.deepEqual(new Collator('de-u-co-phonebk-kf-upper-kn', { caseFirst: 'lower' }).resolvedOptions(), {
    locale: 'de-u-co-phonebk-kn',
    usage: 'sort',
    sensitivity: 'variant',
    ignorePunctuation: false,
    collation: 'phonebk',
    numeric: true,
    caseFirst: 'lower',
  });
});

test('bad options are named, and unknown types are passed over', () => {
  assert.throws(() => new Collator('en', { sensitivity: 'all' as never }), /^RangeError.*"all".*"base"/);
  assert.throws(() => new Collator('en', { collation: '__proto__' }), /^RangeError.*"__proto__"/);
  for (const collation of ['toString', 'han', 'search', 'standard', 'pinyin']) {
    assert.equal(new Collator('en', { collation }).resolvedOptions().collation, 'default');
  }
});

test('an option getter and a toString may use a collator themselves', () => {
  const options = {
    get numeric(): boolean {
      return new Collator('sv').compare('z', 'ö') < 0;
    },
  };
  const { compare } = new Collator('de', options);
  assert.equal(compare({ toString: () => String(compare('10', '9') + 1) } as never, '10'), -1);
});

test('localeCompare follows its arguments and the default locale from call to call', () => {
  assert.deepEqual(
    [localeCompare.call('m', 'M', 'en'), localeCompare.call('m', 'M', 'en', { sensitivity: 'base' })],
    [-1, 0],
  );
  assert.deepEqual(
    ['sv', 'de', ['sv']].map((locales) => localeCompare.call('ö', 'z', locales)),
    [1, -1, 1],
  );
  const orders = ['sv', 'de'].map((locale) => {
    setDefaultLocale(locale);
    return localeCompare.call('ö', 'z');
  });
  assert.deepEqual(orders, [1, -1]);
  assert.throws(() => localeCompare.call(null, 'a'), TypeError);
  assert.throws(() => localeCompare.call('a', 'a', 'not a tag'), RangeError);
});

test('very long runs of marks, contractions and digits compare rightly', () => {
  const count = 50_000;
  const { compare } = new Collator('da', { numeric: true });
  assert.equal(compare(`a${'\u0301\u0323'.repeat(count)}`, `a${'\u0323'.repeat(count)}${'\u0301'.repeat(count)}`), 0);
  assert.equal(compare('\u0f71'.repeat(count) + '\u0f72'.repeat(count), '\u0f73'.repeat(count)), 0);
  assert.equal(compare('aa'.repeat(count), 'å'.repeat(count)), 1);
  assert.equal(compare('9'.repeat(count), `01${'0'.repeat(count)}`), -1);
});

test('each element has the range that it came from', () => {
  function rangesOf(locale: string, text: string): string {
    const reader = createElementReader(initializeCollator(locale, { numeric: true }).plan, text);
    const ranges: string[] = [];
    while (readElement(reader)) ranges.push(`${reader.start}-${reader.end}`);
    return ranges.join(' ');
  }
  assert.equal(rangesOf('da', 'gaaß'), '0-1 1-3 3-4 3-4');
  assert.equal(rangesOf('en', 'a\u0301\u0323'), '0-1 2-3 1-2');
  assert.equal(rangesOf('en', 'и\u0323\u0306'), '0-3 1-2');
  assert.equal(rangesOf('ja', 'かー😀'), '0-1 1-2 2-4');
  assert.equal(rangesOf('th', 'a-\u0000b'), '0-1 3-4');
  assert.deepEqual(new Set(rangesOf('en', 'a007').split(' ')), new Set(['0-1', '1-4']));
});

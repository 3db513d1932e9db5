/** These tests share one registry, and load more into it as they go. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { Collator } from 'intl402/collator';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import { availableCanonicalCollations } from '../src/available-collations.ts';

const require = createRequire(import.meta.url);
const reports: string[] = [];
onMissingData(({ importPath }) => reports.push(importPath));
require('intl402/collator/locale-data/de');

test('a locale brings its search collation, and unknown types are not reported', () => {
  assert.equal(new Collator('de', { usage: 'search', sensitivity: 'base' }).compare('ä', 'ae'), 0);
  assert.equal(new Collator('de-u-co-pinyin').resolvedOptions().locale, 'de');
  assert.deepEqual(reports.splice(0), []);
});

test('a real type falls back and is reported, until it is loaded', () => {
  assert.equal(new Collator('de-u-co-phonebk').resolvedOptions().collation, 'default');
  assert.deepEqual(reports.splice(0), ['intl402/collations/phonebk']);
  assert.deepEqual(availableCanonicalCollations(), []);
  require('intl402/collations/phonebk');
  assert.equal(new Collator('de-u-co-phonebk').compare('ä', 'ad'), 1);
  assert.deepEqual(availableCanonicalCollations(), ['phonebk']);
});

test('sorting ideographs without their order is reported, and searching them is not', () => {
  assert.equal(new Collator('de', { usage: 'search' }).compare('\u{20000}', '万'), 1);
  assert.deepEqual(reports.splice(0), []);
  assert.equal(new Collator('de').compare('\u{20000}', '万'), 1);
  assert.deepEqual(reports.splice(0), ['intl402/collations/han']);
});

test('a Chinese locale brings its default type and the order of ideographs', () => {
  require('intl402/collator/locale-data/zh-TW');
  assert.equal(new Collator('zh-TW').compare('八', '中'), -1);
  assert.equal(new Collator('de').compare('\u{20000}', '万'), -1);
  assert.deepEqual(availableCanonicalCollations(), ['phonebk', 'stroke']);
  assert.deepEqual(reports, []);
});

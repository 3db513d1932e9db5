import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { CollatorOptions } from 'intl402/collator';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, REMOVE_INTL, whyAbsent } from '../../../tests/engines/engines.ts';

/** Each order is a list of texts with "<" or "=" between them. */
const ORDERS: [locale: string, options: CollatorOptions, order: string][] = [
  ['en', {}, '_ < - < $ < 1 < a < A < á < ae < æ < b < α < я < 가 < あ < 一 < \u{50000} < \ufffd < \uffff'],
  ['en', { sensitivity: 'base' }, 'a = A = á < b'],
  ['en', { sensitivity: 'accent' }, 'a = A < á = Á'],
  ['en', { sensitivity: 'case' }, 'a = á < A = Á'],
  ['en', { caseFirst: 'upper' }, 'A < a < B < b'],
  ['en', { numeric: true }, 'a$ < a2 = a02 = a٢ < a10 < a⓪ < ab'],
  ['en', { ignorePunctuation: true }, 'a$b < ab = a-b = a-\u0301b < a-c'],
  ['en', {}, '一 < \u{2a6d9} < 丁 < \u{20000} < 万'],
  ['en', {}, 'и < и\u0323 < иа < й = и\u0306 < и\u0323\u0306 = и\u0306\u0323'],
  ['en', {}, 'ab < \ud800 < \ud800a < \udc00 < \udc00\ud800'],
  ['sv', {}, 'apa < zon < år < ära < öl'],
  ['cs', {}, 'cena < hrad < chata < idea'],
  ['da', {}, 'A < a < z < æ < ø < å < aa'],
  ['da', { collation: 'eor' }, 'a < A < å < z'],
  ['nb', {}, 'z < æ < ø < å'],
  ['hu', {}, 'cz < cs < csa < ccs < csd < d'],
  ['fr', {}, 'cote < coté < côte < côté'],
  ['fr-CA', {}, 'cote < côte < coté < côté'],
  ['de', {}, 'Köder < Kodex < Kofel'],
  ['de-u-co-phonebk', {}, 'Kodex < Köder < Kofel'],
  ['de', { usage: 'search', sensitivity: 'base' }, 'Bär = Baer < Bar'],
  ['es', { collation: 'trad' }, 'cz < ch < lz < ll < nz < ñ'],
  ['tr', {}, 'h < ı < I < i < İ < j'],
  ['ru', {}, '1 < я < a'],
  ['sr-Latn', {}, 'cz < č < ć < dz < dž < я'],
  ['th', {}, 'กา < เก < ขา < co-op = coop < Coop < role < rôle'],
  ['ja', {}, 'かー = カー < かあ = カア < かい < 亜 < 一'],
  ['ko', {}, '가 < 伽 < 각 < a'],
  ['zh', {}, '阿 < 八 < 一 < 中 < a'],
  ['zh-TW', {}, '一 < 八 < 中 < 阿 < a'],
  ['zh', { collation: 'unihan' }, '一 < 中 < 八 < 阿 < a'],
  ['en-u-co-emoji', {}, '😀 < 😂 < 👋 < 🐵 < $'],
];

/** An ES5 expression that writes each order again, with the relations that the engine finds in both directions. */
const REWRITE_ORDERS = `${JSON.stringify(ORDERS)}.map(function (entry) {
  var compare = new Intl.Collator(entry[0], entry[1]).compare;
  return escape(entry[2].split(' ').map(function (item, index, items) {
    if (index % 2 === 0) return item;
    var x = items[index - 1], y = items[index + 1], order = compare(x, y);
    return order === -y.localeCompare(x, entry[0], entry[1]) ? '<=>'.charAt(order + 1) : '?';
  }).join(' '));
})`;
const EXPECTED = ORDERS.map(([, , order]) => escape(order));

const node26 = findEngine('node26');
const withNode26 = { skip: !node26 && whyAbsent('node26') };

function createScript(): string {
  const locales = [...new Set(ORDERS.map(([locale]) => locale.split('-u-')[0]))].join();
  return bundle({ locales, features: 'Collator', collations: 'all', force: true });
}

for (const name of ['node26', 'hermes', 'quickjs', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  test(`the sample orders hold on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    assert.deepEqual(await engine!.evaluate([REMOVE_INTL, createScript()], REWRITE_ORDERS), EXPECTED);
  });
}

test("the sample orders are ICU's", withNode26, async () => {
  assert.deepEqual(await node26!.evaluate([], REWRITE_ORDERS), EXPECTED);
});

test('the sample orders hold with frozen built-ins', withNode26, async () => {
  const freeze = '[Object, Array, String, Function].forEach((type) => Object.freeze(Object.freeze(type).prototype))';
  assert.deepEqual(await node26!.evaluate([createScript()], `(${freeze}, ${REWRITE_ORDERS})`), EXPECTED);
});

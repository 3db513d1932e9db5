import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';
import { CASES } from './cases.ts';

const locales = [...new Set(CASES.map(([locale]) => locale))].join(',');

const EXPRESSION = `{
  isOnIntl: 'StringSearch' in Intl,
  results: ${JSON.stringify(CASES)}.map(function (row) {
    var search = new intl402.StringSearch(row[0], row[1]);
    var cursor = search.cursor(row[2], row[3]);
    var stepped = [];
    for (var match = cursor.first(); match; match = cursor.next()) stepped.push(match);
    return [search.findAll(row[2], row[3]), stepped, search.index(['', row[2]]).filter(row[3])];
  })
}`;

for (const name of ['hermes', 'quickjs', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  test(`the reference cases pass on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    const matches = CASES.map((row) => row[4].map(([start, end]) => ({ start, end })));
    const results = matches.map((all) => [all, all, all.slice(0, 1).map((match) => ({ index: 1, ...match }))]);
    const actual = await engine!.evaluate([bundle({ locales, features: 'StringSearch' })], EXPRESSION);
    assert.deepEqual(actual, { isOnIntl: false, results });
  });
}

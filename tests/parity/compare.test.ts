import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, formatShares, meetsThreshold, type Comparison } from './compare.ts';
import type { ParityService } from './service.ts';

const service: ParityService<{ locale: string; value: number }> = {
  name: 'Example',
  threshold: 50,
  generate: (random, locale) => ({ locale, value: random.integer(0, 1000) }),
  run: (realm, { locale, value }) => realm[locale](value),
  explained: [{ kind: 'sign', why: 'It is meant.', matches: ({ input }) => input.locale === 'negated' }],
};

function refuse(): never {
  throw new RangeError();
}

const comparison: Comparison = {
  seed: 1,
  cases: 400,
  examples: 2,
  locales: ['same', 'negated', 'refusedByOne', 'refusedByBoth'],
  ours: { same: String, negated: (value: number) => -value, refusedByOne: refuse, refusedByBoth: refuse },
  native: { same: String, negated: Number, refusedByOne: String, refusedByBoth: refuse },
};

test('explained and unexplained differences both count against the share', () => {
  const report = compare(service, comparison);
  assert.deepEqual(formatShares(report), ['50.00%', '50.00%']);
  assert.equal(report.bothThrew, 100);
  assert.deepEqual(Object.fromEntries(report.kinds.map(({ kind, count }) => [kind, count])), {
    sign: 100,
    unexplained: 100,
  });
  assert.ok(meetsThreshold(report));
  assert.ok(!meetsThreshold({ ...report, identical: report.identical - 1 }));
});

test('cases where Node breaks the spec are left out of the second share only', () => {
  const report = compare({ ...service, explained: [{ ...service.explained[0], breaksSpec: true }] }, comparison);
  assert.deepEqual(formatShares(report), ['50.00%', '66.66%']);
  assert.ok(meetsThreshold({ ...report, threshold: 66 }));
  assert.ok(!meetsThreshold({ ...report, threshold: 67 }));
});

test('the seed decides the cases', () => {
  assert.deepEqual(compare(service, comparison), compare(service, comparison));
  assert.notDeepEqual(compare(service, { ...comparison, seed: 2 }), compare(service, comparison));
});

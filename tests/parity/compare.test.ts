import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, type Comparison, type Report } from './compare.ts';
import type { ExplainedKind, ParityService, Realm } from './service.ts';
import { formatShare, identicalShare, shareWhereNodeFollowsSpec, type Tally } from './shares.ts';
import { toSource } from './source-text.ts';
import { passes } from './summary.ts';

interface Case {
  readonly locale: string;
  readonly value: number;
}

const sign: ExplainedKind<Case> = {
  kind: 'sign',
  why: 'It is meant.',
  example: { locale: 'de', value: 1 },
  expect: (input, ask) => (input.locale === 'de' ? [-(ask(input)[0] as number)] : undefined),
};

const service: ParityService<Case> = {
  name: 'Example',
  threshold: 50,
  generate: (random, _tag, locale) => ({ locale, value: random.integer(1, 1000) }),
  calls: (input) => [JSON.stringify(input)],
  explained: [sign],
};

function refuse(): never {
  throw new RangeError();
}

function realmOf(functions: Record<string, (value: number) => unknown>): Realm {
  return {
    eval: (source: string) => (JSON.parse(source) as Case[]).map(({ locale, value }) => functions[locale](value)),
  };
}

const OURS = { en: Number, es: Number, de: (value: number) => -value, fr: refuse, it: refuse };

const comparison: Comparison = {
  seed: 1,
  cases: 500,
  examples: 2,
  locales: Object.keys(OURS),
  ours: realmOf(OURS),
  native: realmOf({ en: Number, es: Number, de: Number, fr: Number, it: refuse }),
};

function addUp({ listed, unlisted }: Report): Tally {
  const sums = (Object.keys(listed) as (keyof Tally)[]).map((key) => [key, listed[key] + unlisted[key]]);
  return Object.fromEntries(sums) as Tally;
}

function formatShares(report: Report): string[] {
  return [identicalShare, shareWhereNodeFollowsSpec].map((share) => formatShare(share(addUp(report))));
}

function countKinds(...args: Parameters<typeof compare<Case>>): Record<string, number> {
  return Object.fromEntries(compare(...args).kinds.map(({ kind, count }) => [kind, count]));
}

test('every difference counts against the share, and a case in which both throw does not count', () => {
  const report = compare(service, comparison);
  assert.deepEqual(formatShares(report), ['50.00%', '50.00%']);
  assert.equal(addUp(report).bothThrew, 100);
  assert.deepEqual(countKinds(service, comparison), { sign: 100, unexplained: 100 });
});

test('a kind explains only the value that it expects', () => {
  const ours = realmOf({ ...OURS, de: (value) => -value - 1 });
  assert.deepEqual(countKinds(service, { ...comparison, ours }), { sign: 0, unexplained: 200 });
});

test('cases where Node breaks the spec are left out of the second share only', () => {
  const report = compare({ ...service, explained: [{ ...sign, breaksSpec: true }] }, comparison);
  assert.deepEqual(formatShares(report), ['50.00%', '66.66%']);
});

test('a run fails on either set of tags, and only other tags are helped by an explanation', () => {
  const half: Tally = { identical: 10, nodeBreaksSpec: 0, otherwiseExplained: 0, unexplained: 10, bothThrew: 5 };
  const report = { ...compare(service, comparison), listed: half, unlisted: half };
  assert.ok(passes(report));
  assert.ok(passes({ ...report, listed: { ...half, nodeBreaksSpec: 1 } }));
  assert.ok(!passes({ ...report, listed: { ...half, otherwiseExplained: 1 } }));
  assert.ok(passes({ ...report, unlisted: { ...half, otherwiseExplained: 1 } }));
  assert.ok(!passes({ ...report, unlisted: { ...half, unexplained: 11 } }));
});

test('a case of two kinds needs both corrections, and stays in the second share if one of them does', () => {
  const double: ExplainedKind<Case> = {
    ...sign,
    kind: 'double',
    expect: (input, ask) => [2 * (ask(input)[0] as number)],
  };
  const both = { ...service, explained: [{ ...sign, breaksSpec: true as const }, double] };
  const ours = realmOf({ ...OURS, de: (value) => -2 * value });
  assert.deepEqual(countKinds(both, { ...comparison, ours }), { sign: 0, double: 100, unexplained: 100 });
  assert.deepEqual(countKinds(both, comparison), { sign: 0, double: 0, unexplained: 200 });
});

test('the seed decides the cases', () => {
  assert.deepEqual(compare(service, comparison), compare(service, comparison));
  assert.notDeepEqual(compare(service, { ...comparison, seed: 2 }), compare(service, comparison));
});

test('a value that is shown as JavaScript reads back as itself', () => {
  const value = [{ text: `'"\\"\\\n\u00a0\u2028\ud800😀`, empty: {} }, -0, NaN, -Infinity, 1e21, null, undefined, true];
  // oxlint-disable-next-line no-eval -- what a person would paste
  assert.deepEqual(eval(toSource(value)), value);
});

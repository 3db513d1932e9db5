import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge, toResults } from './results.ts';
import type { Outcome } from './suite.ts';

test('a file passes only in all of its modes, and not without an outcome', () => {
  const outcomes: Outcome[] = [
    { file: 'both.js', strict: false, status: 'passed' },
    { file: 'both.js', strict: true, status: 'passed' },
    { file: 'one.js', strict: false, status: 'passed' },
    { file: 'one.js', strict: true, status: 'failed', message: 'Wrong' },
  ];
  const [both, one, lost] = toResults(['both.js', 'one.js', 'lost.js'], outcomes);
  assert.equal(both.status, 'passed');
  assert.deepEqual(one, { file: 'one.js', status: 'failed', message: '(strict mode only) Wrong' });
  assert.equal(lost.status, 'failed');
});

test('a listed file has to fail, and no other may', () => {
  const statuses = ['passed', 'failed', 'not run'] as const;
  const results = ['listed', 'other'].flatMap((list) =>
    statuses.map((status) => ({ file: `${list} ${status}`, status })),
  );
  const verdict = judge(results, new Set(statuses.map((status) => `listed ${status}`)));
  const files = Object.entries(verdict).map(([name, group]) => [name, group.map((result) => result.file)]);
  assert.deepEqual(Object.fromEntries(files), {
    passed: ['other passed'],
    notRun: ['other not run'],
    expectedFailures: ['listed failed'],
    unexpectedFailures: ['other failed'],
    unexpectedPasses: ['listed passed', 'listed not run'],
  });
});

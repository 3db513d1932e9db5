import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareRuns } from './agreement.ts';
import { judge } from './targets.ts';

const speed = (name, figures, engine = 'node26', more = {}) => ({
  section: 'speed',
  engine,
  name,
  unit: 'µs',
  figures,
  ...more,
});
const verdictsOn = (rows, title) => judge(rows).filter((verdict) => verdict.title.startsWith(title));

test('a target is met at its bound, missed below it, and not measured without its peer', () => {
  const stateWith = (figures) => verdictsOn([speed('currency', figures)], 'currency')[0].isMet;
  assert.equal(stateWith({ intl402: 1, native: 3 }), true);
  assert.equal(stateWith({ intl402: 1, native: 2.99 }), false);
  assert.equal(stateWith({ intl402: 1, FormatJS: 30 }), undefined);
});

test('a target of several rows shows each miss, or else the closest row', () => {
  const shownFor = (speedUps) => {
    const rows = speedUps.map((FormatJS) =>
      speed(`at ${FormatJS}`, { intl402: 1, FormatJS }, 'hermes-next', { isCharted: true }),
    );
    return verdictsOn(rows, 'each charted row:').map(({ figure, isMet }) => [figure, isMet]);
  };
  assert.deepEqual(shownFor([40, 16, 20]), [[16, true]]);
  assert.deepEqual(shownFor([14, 40, 9]), [
    [9, false],
    [14, false],
  ]);
});

test('runs agree if every figure and ratio is within a fifth', () => {
  const run = (intl402, native, name = 'list') => ({ rows: [speed(name, { intl402, native })] });
  assert.equal(compareRuns(run(10, 30), run(11.9, 35)).agree, true);
  assert.equal(compareRuns(run(10, 30), run(12.1, 36)).agree, false);
  assert.match(compareRuns(run(10, 30), run(11.5, 26)).report, /native \/ intl402/);
  assert.equal(compareRuns(run(10, 30), run(10, 30, 'another')).agree, false);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/time-zones/all';
import { encodeHistory } from '../../cli/src/tzdata/encode-history.ts';
import { findZone, ZONES } from '../../../scripts/slicers/time-zones/identifiers.ts';
import { IANA_NAMES, listPeriods } from '../../../scripts/slicers/time-zones/periods.ts';
import { clockAt, clockOfPeriod, decodeHistory, findPeriod, startOfPeriod } from '../src/time-zones/history.ts';
import { resolveTimeZone } from '../src/time-zones/index.ts';
import { askNode26, NEEDS_NODE_26 } from './node26.ts';

const START = Date.UTC(1850, 0);
const END = Date.UTC(2101, 0);

function listTransitions(name: string): number[] {
  const { history } = resolveTimeZone(name).place!;
  const times: number[] = [];
  for (let period = findPeriod(history, START) + 1; startOfPeriod(history, period) < END; period++) {
    times.push(startOfPeriod(history, period));
  }
  return times;
}

/** The offsets just before and at the given times, and at Temporal's own transitions. */
const OFFSETS_BY_TEMPORAL = `([name, times]) => {
  const at = (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(name);
  const all = new Set(times);
  for (let next = at(${START}); next?.epochMilliseconds < ${END}; next = next.getTimeZoneTransition('next')) {
    all.add(next.epochMilliseconds);
  }
  return [...all].flatMap((time) => [time - 1, time]).map((time) => [time, at(time).offsetNanoseconds / 1e6]);
}`;

/** Where this package's tz 2026f differs from Node 26's 2026e: the years, by country. */
const RELEASE_DIFFERENCES = ['BR 1965', 'BR 1966', 'CU 2026', 'CU 2027'];

test('offsets equal those of Node 26 at both sides of every transition from 1850 to 2100', NEEDS_NODE_26, () => {
  const farTimes = [
    -8.64e15 + 1,
    8.64e15,
    ...[2500, 9999, 275000].flatMap((year) => [Date.UTC(year, 0), Date.UTC(year, 6)]),
  ];
  const questions = IANA_NAMES.map((name) => [name, [...listTransitions(name), ...farTimes]]);
  const differences = new Set<string>();
  askNode26<[number, number][]>(OFFSETS_BY_TEMPORAL, questions).forEach((offsets, index) => {
    const name = IANA_NAMES[index];
    const zone = resolveTimeZone(name);
    for (const [time, offset] of offsets) {
      if (zone.offsetAt(time) !== offset)
        differences.add(`${findZone(name)?.country} ${new Date(time).getUTCFullYear()}`);
    }
  });
  assert.deepEqual([...differences].sort(), RELEASE_DIFFERENCES);
});

test('every history round-trips, through the rules until 2499', () => {
  for (const zone of ZONES) {
    const periods = listPeriods(zone);
    const history = decodeHistory(encodeHistory(periods));
    periods.forEach(({ start, offset, isDaylight }, period) => {
      const clock = clockOfPeriod(history, period);
      const isRight =
        startOfPeriod(history, period) === start && clock.offset === offset && clock.isDaylight === isDaylight;
      if (!isRight) assert.fail(`Period ${period} of ${zone.id}`);
    });
  }
});

test('a history round-trips where two transitions lie on both sides of a repeated midnight', () => {
  const starts = [-Infinity, 600000, 1200000];
  const periods = starts.map((start, index) => ({ start, offset: -3600000 * index, isDaylight: false }));
  assert.deepEqual(decodeHistory(encodeHistory(periods)).starts, starts);
});

test('the period found holds the time, and the remembered offset equals a fresh search', () => {
  const time = fc.oneof(fc.integer({ min: -8.64e15, max: 8.64e15 }), fc.noBias(fc.integer({ min: START, max: END })));
  const property = fc.property(fc.constantFrom(...IANA_NAMES), fc.array(time), (name, times) => {
    const { place, offsetAt } = resolveTimeZone(name);
    for (const epochMs of times.flatMap((each) => [each, each + 86400000])) {
      const period = findPeriod(place!.history, epochMs);
      assert.ok(
        startOfPeriod(place!.history, period) <= epochMs && epochMs < startOfPeriod(place!.history, period + 1),
      );
      assert.equal(offsetAt(epochMs), clockAt(place!.history, epochMs).offset);
    }
  });
  fc.assert(property, { seed: 402, numRuns: 1000 });
});

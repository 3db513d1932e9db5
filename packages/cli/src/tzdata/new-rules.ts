/** A zone that the package has, under other rules. It keeps CLDR's names wherever they stand for the right offset. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import {
  clockOfPeriod,
  decodeHistory,
  findPeriod,
  startOfPeriod,
  type Clock,
  type History,
} from '../../../date-time-format/src/time-zones/history.ts';
import { decodeMetazones } from '../../../date-time-format/src/time-zones/metazones.ts';
import { MS_PER_DAY } from '../../../date-time-format/src/time-zones/offsets.ts';
import { encodeHistory, END_OF_PERIODS, type Period } from './encode-history.ts';
import { encodeMetazones, type ZoneRecord } from './zone-slices.ts';

/** A time in which neither set of rules changes the clocks. */
export interface Stretch extends Period {
  /** What the package has. */
  readonly former: Clock;
}

const YEAR = 366 * MS_PER_DAY;

function listStarts(history: History, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let period = findPeriod(history, from); startOfPeriod(history, period) < to; period++) {
    starts.push(startOfPeriod(history, period));
  }
  return starts;
}

export function compareRules(periods: readonly Period[], history: History): Stretch[] {
  const starts = periods.map(({ start }) => start);
  const formerStarts = listStarts(history, -Infinity, END_OF_PERIODS);
  return [...new Set([...starts, ...formerStarts])]
    .sort((a, b) => a - b)
    .map((start) => {
      const { offset, isDaylight } = periods[findLastAtMost(starts, start)];
      return { start, offset, isDaylight, former: clockOfPeriod(history, findLastAtMost(formerStarts, start)) };
    });
}

function withoutRepeats(periods: readonly Period[]): Period[] {
  return periods.filter(
    ({ offset, isDaylight }, index) =>
      offset !== periods[index - 1]?.offset || isDaylight !== periods[index - 1].isDaylight,
  );
}

/** A zone that CLDR does not know has no names. */
export function createUnnamedZone(periods: readonly Period[]): ZoneRecord {
  const history = encodeHistory(withoutRepeats(periods));
  return { country: '', standsForCountry: false, metazones: '', renown: 0, history };
}

/** Adds a span, or lengthens the last one if that ended less than a year before. So yearly rules make one span. */
function addSpan(bounds: number[], start: number, end: number): void {
  if (bounds.length > 0 && start - bounds.at(-1)! < YEAR) bounds.pop();
  else bounds.push(start);
  bounds.push(end > END_OF_PERIODS - YEAR ? Infinity : end);
}

export function withNewRules(zone: ZoneRecord, periods: readonly Period[]): ZoneRecord {
  const history = decodeHistory(zone.history);
  const { starts, ids } = decodeMetazones(zone.metazones);

  /** Whether the zone had this clock within a year under the same metazone, as when only the day of a change moves. */
  function isNamed({ start, offset, isDaylight }: Period): boolean {
    const span = findLastAtMost(starts, start);
    const last = findPeriod(history, Math.min(start + YEAR, starts[span + 1] - 1));
    for (let period = findPeriod(history, Math.max(start - YEAR, starts[span])); period <= last; period++) {
      const clock = clockOfPeriod(history, period);
      if (clock.offset === offset && clock.isDaylight === isDaylight) return true;
    }
    return false;
  }

  // The starts and ends of the times without a name, in turn.
  const bounds: number[] = [];
  const stretches = compareRules(periods, history);
  const merged = stretches.map((stretch, index): Period => {
    const { start, offset, former } = stretch;
    if (offset === former.offset) return { start, offset, isDaylight: former.isDaylight };
    if (isNamed(stretch)) return stretch;
    addSpan(bounds, start, stretches[index + 1]?.start ?? Infinity);
    return stretch;
  });
  const isUnnamed = (time: number): boolean => bounds.filter((bound) => bound <= time).length % 2 === 1;
  const metazones = encodeMetazones([...starts.slice(0, -1), ...bounds], (time) =>
    isUnnamed(time) ? '' : ids[findLastAtMost(starts.slice(0, -1), time)],
  );
  // A few zones have a name of their own for daylight time, which needs no metazone.
  const named = merged.map((period) =>
    period.start >= 0 && isUnnamed(period.start) ? { ...period, isDaylight: false } : period,
  );
  return { ...zone, metazones, history: encodeHistory(withoutRepeats(named)) };
}

/** The recent changes of a release, by which date-time-format/src/time-zones/host-rules.ts tells a host's age. */
import { clockAt, decodeHistory, type History } from '../../../date-time-format/src/time-zones/history.ts';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../date-time-format/src/time-zones/offsets.ts';

/** A moment at which a host that has missed a change shows another offset. */
export interface RecentChange {
  readonly id: string;
  readonly time: number;
  readonly offset: number;
}

const WEEK = 7 * MS_PER_DAY;

/** Each costs two calls to a host that has them all. */
const MAX_CHANGES = 12;
/** After a quiet year, older changes make up this number. */
const MIN_CHANGES = 3;

export function startOfReleaseYear(release: string, yearsLater = 0): number {
  return Date.UTC(parseInt(release, 10) + yearsLater);
}

/**
 * A change starts a run of weeks in which the zone keeps another time than a year before. A release knows the laws for
 * the next year. What it lists after that is a forecast, which later releases may withdraw.
 */
function findLastChange(id: string, history: History, release: string): RecentChange[] {
  const [start, thisYear, nextYear, end] = [-10, 0, 1, 2].map((years) => startOfReleaseYear(release, years));
  if (history.starts.at(-1)! >= end) return [];
  const offsetAt = (time: number): number => clockAt(history, time).offset;
  // A yearly rule falls 52 or 53 weeks after its last turn.
  const isNew = (time: number): boolean => [52, 53].every((weeks) => offsetAt(time - weeks * WEEK) !== offsetAt(time));
  const runs: number[] = [];
  for (let wednesday = start - (start % WEEK) - MS_PER_DAY; wednesday < end; wednesday += WEEK) {
    if (isNew(wednesday) && !isNew(wednesday - WEEK)) runs.push(wednesday);
  }
  // A change that lasts one year starts a second run when it ends, which an older host shows too.
  const time =
    runs.findLast((run) => run >= thisYear && run < nextYear) ?? runs.find((run) => run >= nextYear) ?? runs.at(-1);
  return time === undefined ? [] : [{ id, time, offset: offsetAt(time) }];
}

/**
 * The section `changes`, from the encoded history of each zone. `certain` are known from a comparison with an older
 * release, and the others are inferred.
 */
export function encodeChanges(
  release: string,
  histories: ReadonlyMap<string, string>,
  certain: readonly RecentChange[] = [],
): string {
  // Of the zones that share a history, the first stands for all.
  const ids = new Map([...histories].reverse().map(([id, history]) => [history, id]));
  const inferred = [...ids].flatMap(([history, id]) => findLastChange(id, decodeHistory(history), release));
  const since = startOfReleaseYear(release) - 26 * WEEK;
  const recent = inferred
    .sort((a, b) => b.time - a.time)
    .filter(({ time }, index) => time > since || index < MIN_CHANGES);
  const changes = [...certain, ...recent].slice(0, MAX_CHANGES);
  return changes.map(({ id, time, offset }) => `${id},${time / MS_PER_MINUTE},${offset / MS_PER_MINUTE}`).join(' ');
}

/** The zones by which packages/date-time-format/src/time-zones/host-rules.ts tells that a host's rules are old. */
import moment from 'moment-timezone';
import { decodeHistory } from '../../../packages/date-time-format/src/time-zones/history.ts';
import type { Zone } from './identifiers.ts';

const WITNESSES = 3;

/** A release of the tz database knows the laws for the next year. What it lists after that is a forecast. */
export const LAST_KNOWN_YEAR = parseInt(moment.tz.dataVersion, 10) + 1;

/** The zones whose rules changed last. Of those that changed at one moment, one stands for all. */
export function listLatestChanged(histories: ReadonlyMap<Zone, string>): string[] {
  const idsByTime = new Map<number, string>();
  for (const [zone, history] of histories) {
    const time = decodeHistory(history).starts.at(-1)!;
    if (time < Date.UTC(LAST_KNOWN_YEAR + 1) && !idsByTime.has(time)) idsByTime.set(time, zone.id);
  }
  return [...idsByTime]
    .sort(([one], [other]) => other - one)
    .slice(0, WITNESSES)
    .map(([, id]) => id);
}

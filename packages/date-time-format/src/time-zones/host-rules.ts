/** Whether a host's zone rules are older than the loaded data. For the installer: this file imports no service. */
import { lastKnownYear, latestChanged } from '../../../../data/embedded/time-zone-changes.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import type { Slice } from '../../../core/src/data/slice.ts';
import { epochDaysOf } from '../calendars/gregorian.ts';
import { clockAt, findPeriod, startOfPeriod, type History } from './history.ts';
import { createHostFormatter, readHostOffset, type HostFormatter } from './host-offsets.ts';
import { MS_PER_DAY } from './offsets.ts';
import { findInSection, keyOfZone, readPlace } from './place.ts';

const YEAR = 365 * MS_PER_DAY;

/**
 * Compares the years around the zone's last change of rules. Later years are left out, because that is where
 * a host with newer rules differs. So are those before 1973, on which builds of one tz release disagree.
 */
function knowsLastChange(formatter: HostFormatter, history: History): boolean {
  const agreesAt = (time: number): boolean => readHostOffset(formatter, time) === clockAt(history, time).offset;
  const lastListed = history.starts[history.starts.length - 1];
  const end = Math.min(Math.max(lastListed + YEAR, 6 * YEAR), epochDaysOf(lastKnownYear + 1, 1, 1) * MS_PER_DAY);
  const start = end - 3 * YEAR;
  for (let time = start; time < end; time += YEAR / 4) {
    if (!agreesAt(time)) return false;
  }
  for (let period = findPeriod(history, start) + 1; startOfPeriod(history, period) < end; period++) {
    const transition = startOfPeriod(history, period);
    if (!agreesAt(transition - 1000) || !agreesAt(transition)) return false;
  }
  return true;
}

/**
 * Whether `HostFormat` lacks a zone of `slice`, or its latest rules. Of the slice `all`, it tries the three zones
 * that changed last, and makes one formatter for each zone that it tries.
 */
export function hostHasOlderRules({ id, data }: Pick<Slice, 'id' | 'data'>, HostFormat: HostService): boolean {
  for (const name of id === 'all' ? latestChanged.split(' ') : [id]) {
    const key = keyOfZone(name);
    const hasRules = findInSection(data, 'zones', key) !== undefined;
    // Older data may lack a zone. A link has no rules of its own, but the host must know its name.
    if (!hasRules && id === 'all') continue;
    const formatter = createHostFormatter(HostFormat, name);
    if (!formatter || (hasRules && !knowsLastChange(formatter, readPlace(data, key).history))) return true;
  }
  return false;
}

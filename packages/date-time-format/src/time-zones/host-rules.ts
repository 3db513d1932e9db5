/** Whose zone rules are the newer, a host's or the loaded data's. This file imports no service. */
import { changes as packagedChanges } from '../../../../data/embedded/time-zone-changes.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { ownSection, type Sections } from '../../../core/src/data/slice.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import { clockAt, findPeriod, startOfPeriod, type History } from './history.ts';
import { createHostFormatter, readHostOffset, type HostFormatter } from './host-offsets.ts';
import { MS_PER_DAY, MS_PER_MINUTE, startOfYear } from './offsets.ts';
import type { Place } from './place.ts';

const YEAR = 365 * MS_PER_DAY;

/** Two calls for each change, until the first that the host has missed. */
export function showsChanges(HostFormat: HostService, changes: string): boolean {
  for (const change of changes.split(' ')) {
    const [id, time, offset] = change.split(',');
    const formatter = createHostFormatter(HostFormat, id);
    if (!formatter || readHostOffset(formatter, +time * MS_PER_MINUTE) !== +offset * MS_PER_MINUTE) return false;
  }
  return true;
}

/** Whether the host has all the recent changes of the data, and so is at least as new. Older files list none. */
export function isHostAsNew(HostFormat: HostService, data: Sections): boolean {
  const changes = ownSection(data, 'changes') || packagedChanges;
  return !!askOnce(changes, () => showsChanges(HostFormat, changes));
}

function agreesInYearsBefore(formatter: HostFormatter, history: History, end: number): boolean {
  const agreesAt = (time: number): boolean => readHostOffset(formatter, time) === clockAt(history, time).offset;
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
 * Whether an older host is right about one zone. This compares the years around its last change of rules, and if
 * that is far ahead, those around the release too. Before 1973, builds of one tz release disagree.
 */
export function knowsLastChange(formatter: HostFormatter, { history, release }: Place): boolean {
  const end = Math.max(history.starts[history.starts.length - 1] + YEAR, 6 * YEAR);
  const soon = startOfYear(parseInt(release, 10) + 2);
  return agreesInYearsBefore(formatter, history, end) && (end < soon || agreesInYearsBefore(formatter, history, soon));
}

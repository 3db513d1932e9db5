/** Which side's zone rules a host's DateTimeFormat shows. */
import { listAtHand, obtainNewestSlice } from '../../../core/src/data/available.ts';
import { defaultTimeZone, registry } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { releaseOf, type Slice } from '../../../core/src/data/slice.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { changeOptions } from '../../../core/src/host/host-options.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import { showsZoneName, type DateTimeFormatSlots } from '../initialize.ts';
import { createHostFormatter } from '../time-zones/host-offsets.ts';
import { hostHasOlderRules } from '../time-zones/host-rules.ts';
import { UTC, type TimeZone } from '../time-zones/index.ts';
import { createShiftedFormatter } from './shifted-formatter.ts';

const outdatedZones = createCache<boolean>(512);

/** Whether the host lacks a zone that this package has, or has older rules for it. */
function isOutdated(Host: HostService, { id, place, missing }: TimeZone): boolean {
  if (missing !== undefined || place === UTC.place) return false;
  const judge = (): boolean =>
    place ? hostHasOlderRules({ id, data: place.sections }, Host) : !createHostFormatter(Host, id);
  return outdatedZones.get(id) ?? outdatedZones.set(id, judge());
}

/** The formatter that `open` gives, in the zone and with the rules of `own`. */
export function borrowInZone(
  Host: HostService,
  given: Options,
  { formatter: { settings }, timeZone }: DateTimeFormatSlots,
  open: (options: Options) => HostService,
): HostService {
  const shifts = !showsZoneName(settings) && settings.skeleton.indexOf('O') < 0 && isOutdated(Host, timeZone);
  const zoneName = shifts ? 'UTC' : (given.timeZone ?? (defaultTimeZone.chosen || undefined));
  const formatter = open(zoneName === given.timeZone ? given : changeOptions(given, { timeZone: zoneName }));
  return shifts ? createShiftedFormatter(formatter, timeZone) : formatter;
}

function hostHasRulesOf(slice: Slice): boolean | undefined {
  return askOnce(
    `zones ${slice.id} ${releaseOf(slice)}`,
    () => !hostHasOlderRules(slice, registry.host.DateTimeFormat),
  );
}

/** Whether a zone is at hand that the host lacks, or newer rules for one. */
export function exceedsHost(): boolean {
  for (const id of listAtHand('time-zones')) {
    if (!hostHasRulesOf(obtainNewestSlice('time-zones', id)!)) return true;
  }
  return false;
}

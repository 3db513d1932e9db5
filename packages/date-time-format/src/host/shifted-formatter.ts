/** A host's formatter in a zone that only this package has right. */
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { createFunction } from '../../../core/src/es5/builtins.ts';
import { map } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { borrowDeviceZone } from '../time-zones/borrowed-zones.ts';
import type { TimeZone } from '../time-zones/index.ts';
import { formatOffsetTimeZoneIdentifier, MS_PER_HOUR } from '../time-zones/offsets.ts';
import { timeClip, toDateTimeFormattable } from '../values/values.ts';

/**
 * Hands each call to the formatter that `choose` gives for its first time, with the times that `shift` gives. A method
 * that the host lacks throws, as it does on the host's own formatter.
 */
function redirect(usual: HostService, choose: (time: number) => HostService, shift: TimeZone['offsetAt']): HostService {
  function call(method: string, dates: unknown[]): unknown {
    let formatter: HostService;
    const [first, second] = map(dates, (date) => {
      const value = date === undefined && dates.length > 1 ? undefined : toDateTimeFormattable(date);
      // A plain Temporal value has no zone.
      if (typeof value !== 'number' && value?.type.name !== 'Instant') return date;
      const time = timeClip(typeof value === 'number' ? value : value.epochMs);
      formatter ||= choose(time);
      return time + shift(time);
    });
    return (formatter || usual)[method](first, second);
  }

  return {
    format: createFunction('', 1, (date: unknown) => call('format', [date])),
    formatToParts: (date: unknown) => call('formatToParts', [date]),
    formatRange: (start: unknown, end: unknown) => call('formatRange', [start, end]),
    formatRangeToParts: (start: unknown, end: unknown) => call('formatRangeToParts', [start, end]),
    resolvedOptions: () => usual.resolvedOptions() as unknown,
  };
}

/** For a formatter that does not show the zone: it is in UTC, and is given the local time. */
export function createShiftedFormatter(inUtc: HostService, zone: TimeZone): HostService {
  return redirect(inUtc, () => inUtc, zone.offsetAt);
}

/** Phones take no offset for a zone, but have those of whole hours under names that count west. */
function nameOffset(offset: number): string {
  if (offset % MS_PER_HOUR) return formatOffsetTimeZoneIdentifier(offset);
  return `Etc/GMT${offset > 0 ? '-' : '+'}${Math.abs(offset) / MS_PER_HOUR}`;
}

/** For a formatter that shows the zone: at times when the host has the wrong offset, one in the right offset serves. */
export function createCorrectedFormatter(
  named: HostService,
  zone: TimeZone,
  openIn: (zoneName: string) => HostService,
): HostService {
  const byOffset = createDictionary<HostService>();
  function choose(time: number): HostService {
    const offset = zone.offsetAt(time);
    if (offset === borrowDeviceZone(zone.id)?.offsetAt(time)) return named;
    return (byOffset[offset] ||= openIn(nameOffset(offset)));
  }
  return redirect(named, choose, () => 0);
}

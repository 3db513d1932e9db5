/** A host's formatter in a zone that only this package has right: it shows UTC, and is given the local time. */
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { createFunction } from '../../../core/src/es5/builtins.ts';
import { defineValue } from '../../../core/src/es5/records.ts';
import type { TimeZone } from '../time-zones/index.ts';
import { timeClip, toDateTimeFormattable } from '../values/values.ts';

/** A method that the host lacks throws, as it does on the host's own formatter. */
export function createShiftedFormatter(inUtc: HostService, zone: TimeZone): HostService {
  function shift(date: unknown): unknown {
    const value = toDateTimeFormattable(date);
    // A plain Temporal value has no zone.
    if (typeof value !== 'number' && value.type.name !== 'Instant') return date;
    const time = timeClip(typeof value === 'number' ? value : value.epochMs);
    return time + zone.offsetAt(time);
  }
  const shiftEnd = (date: unknown): unknown => (date === undefined ? date : shift(date));

  return {
    format: createFunction('', 1, (date: unknown) => inUtc.format(shift(date))),
    formatToParts: (date: unknown) => inUtc.formatToParts(shift(date)),
    formatRange: (start: unknown, end: unknown) => inUtc.formatRange(shiftEnd(start), shiftEnd(end)),
    formatRangeToParts: (start: unknown, end: unknown) => inUtc.formatRangeToParts(shiftEnd(start), shiftEnd(end)),
    resolvedOptions(): object {
      const options = inUtc.resolvedOptions() as object;
      defineValue(options, 'timeZone', zone.id);
      return options;
    },
  };
}

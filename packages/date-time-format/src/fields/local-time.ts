/** https://tc39.es/ecma402/#sec-tolocaltime */
import type { Calendar, CalendarDate } from '../calendars/index.ts';
import type { TimeZone } from '../time-zones/index.ts';
import { MS_PER_DAY } from '../time-zones/offsets.ts';

export interface LocalTime {
  readonly epochMs: number;
  readonly zone: TimeZone;
  readonly epochDays: number;
  readonly date: CalendarDate;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

const { floor } = Math;

export function toLocalTime(epochMs: number, calendar: Calendar, zone: TimeZone): LocalTime {
  const localMs = epochMs + zone.offsetAt(epochMs);
  const epochDays = floor(localMs / MS_PER_DAY);
  // Nothing below is negative or large, so `| 0` rounds down and keeps to integer arithmetic.
  const msInDay = (localMs - epochDays * MS_PER_DAY) | 0;
  const seconds = (msInDay / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const hour = (minutes / 60) | 0;
  return {
    epochMs,
    zone,
    epochDays,
    date: calendar.fromEpochDays(epochDays),
    hour,
    minute: minutes - hour * 60,
    second: seconds - minutes * 60,
    millisecond: msInDay - seconds * 1000,
  };
}

/** The offset that was applied. */
export function offsetOf({ epochMs, epochDays, hour, minute, second, millisecond }: LocalTime): number {
  return epochDays * MS_PER_DAY - epochMs + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

/** From 0 for Sunday. */
export function weekdayOf(epochDays: number): number {
  return (((epochDays + 4) % 7) + 7) % 7;
}

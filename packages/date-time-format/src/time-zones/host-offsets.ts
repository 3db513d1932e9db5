/** Reading a zone's offsets from what a host's Intl.DateTimeFormat prints. This file imports no service. */
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { isDigitCode } from '../../../core/src/es5/ascii.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { modulo } from '../calendars/date.ts';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, type OffsetFinder } from './offsets.ts';

export interface HostFormatter {
  format(epochMs: number): string;
  resolvedOptions(): { timeZone?: unknown };
}

/** From that of 1 January 1970. */
const WEEKDAYS = ['Thu', 'Fri', 'Sat', 'Sun', 'Mon', 'Tue', 'Wed'];

/** At the very ends of the range of `Date`, a host may have no local time. */
const MAX_TIME = 8.64e15 - 2 * MS_PER_DAY;

/**
 * A formatter for `readHostOffset`, or undefined if the host refuses the zone. It shows the weekday instead of
 * the date, because that is the same in every era, and in the Julian calendar that some hosts use before 1582.
 */
export function createHostFormatter(HostFormat: HostService, timeZone: string | undefined): HostFormatter | undefined {
  const numeric = 'numeric';
  try {
    const options = { timeZone, weekday: 'short', hour: numeric, minute: numeric, second: numeric, hour12: false };
    return new HostFormat('en-US', options) as HostFormatter;
  } catch {
    return undefined;
  }
}

/** Midnight may be hour 24, and a phone may keep its user's 12-hour clock. */
function readTimeOfDay(text: string): number {
  let hour = NaN;
  let minute = NaN;
  let second = NaN;
  let isInNumber = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isDigit = isDigitCode(code);
    if (isDigit && !isInNumber) {
      hour = minute;
      minute = second;
      second = 0;
    }
    if (isDigit) second = second * 10 + code - 48;
    isInNumber = isDigit;
  }
  if (text.indexOf('PM') >= 0) hour = (hour % 12) + 12;
  else hour %= text.indexOf('AM') >= 0 ? 12 : 24;
  return hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * 1000;
}

function tryToFormat(formatter: HostFormatter, time: number): string {
  try {
    return String(formatter.format(time));
  } catch {
    return '';
  }
}

/** NaN if the host fails, or prints something else than it was asked for. */
export function readHostOffset(formatter: HostFormatter, epochMs: number): number {
  const time = Math.floor(Math.max(-MAX_TIME, Math.min(epochMs, MAX_TIME)) / 1000) * 1000;
  const text = tryToFormat(formatter, time);
  for (let weekday = 0; weekday < 7; weekday++) {
    if (text.indexOf(WEEKDAYS[weekday]) < 0) continue;
    const ahead = weekday * MS_PER_DAY + readTimeOfDay(text) - time;
    return modulo(ahead + 3 * MS_PER_DAY, 7 * MS_PER_DAY) - 3 * MS_PER_DAY;
  }
  return NaN;
}

/** No zone has left an offset and come back to it within this time. */
export const SHORTEST_ROUND_TRIP = 6 * MS_PER_DAY;

/** Enough for 67 years. */
const MAX_REMEMBERED = 4096;

/**
 * Cuts time into spans of `length`. Where both ends of a span have one offset, it holds for the rest. Otherwise
 * `readWithin` is asked.
 */
function rememberSpans(length: number, read: OffsetFinder, readWithin: OffsetFinder): OffsetFinder {
  let offsets = createDictionary<number>();
  let count = 0;

  function offsetAtStart(span: number): number {
    if (++count > MAX_REMEMBERED) {
      offsets = createDictionary();
      count = 1;
    }
    return (offsets[span] = read(span * length));
  }

  return (epochMs) => {
    const span = Math.floor(epochMs / length);
    const offset = offsets[span] ?? offsetAtStart(span);
    return offset === (offsets[span + 1] ?? offsetAtStart(span + 1)) ? offset : readWithin(epochMs);
  };
}

/** `read`, asked about few moments. A span in which the clocks change is cut into shorter ones. */
export function rememberOffsets(read: OffsetFinder): OffsetFinder {
  return rememberSpans(SHORTEST_ROUND_TRIP, read, rememberSpans(6 * MS_PER_HOUR, read, read));
}

/** The offsets that `formatter` shows, or undefined if they cannot be read. */
export function createHostOffsetFinder(formatter: HostFormatter): OffsetFinder | undefined {
  if (isNaN(readHostOffset(formatter, 0))) return undefined;
  return rememberOffsets((epochMs) => readHostOffset(formatter, epochMs));
}

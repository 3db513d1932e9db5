/** Offsets from UTC, which are in milliseconds everywhere, and their identifiers. */
import { isDigits } from '../../../core/src/es5/ascii.ts';
import { epochDaysOf } from '../calendars/gregorian.ts';

export const MS_PER_MINUTE = 60000;
export const MS_PER_HOUR = 60 * MS_PER_MINUTE;
export const MS_PER_DAY = 24 * MS_PER_HOUR;

/** The milliseconds that a zone's clocks are ahead of UTC at a moment. */
export type OffsetFinder = (epochMs: number) => number;

export function startOfYear(year: number): number {
  return epochDaysOf(year, 1, 1) * MS_PER_DAY;
}

export function toTwoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** The offset that ±HH, ±HHMM or ±HH:MM stands for. The spec allows no seconds here. */
export function parseOffsetIdentifier(text: string): number | undefined {
  const sign = text.charAt(0);
  const hours = text.slice(1, 3);
  const minutes = text.length === 3 ? '00' : text.slice(text.charAt(3) === ':' ? 4 : 3);
  if ((sign !== '+' && sign !== '-') || !isDigits(hours, 2, 2) || !isDigits(minutes, 2, 2)) return undefined;
  if (+hours > 23 || +minutes > 59) return undefined;
  const size = +hours * MS_PER_HOUR + +minutes * MS_PER_MINUTE;
  // Subtracting keeps "-00:00" from becoming -0.
  return sign === '+' ? size : 0 - size;
}

/** https://tc39.es/ecma402/#sec-formatoffsettimezoneidentifier */
export function formatOffsetTimeZoneIdentifier(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MS_PER_MINUTE);
  return `${offset < 0 ? '-' : '+'}${toTwoDigits(Math.floor(minutes / 60))}:${toTwoDigits(minutes % 60)}`;
}

/** What all calendars share. Days are counted from 1970-01-01, and months and days of the month from 1. */

export interface CalendarDate {
  /** CLDR's index of the era. In the Japanese calendar, 0 and 1 are the Gregorian eras. For chinese and dangi, the cycle's number. */
  readonly era: number;
  /** The year in the era. For chinese and dangi, the year in the cycle of sixty. */
  readonly year: number;
  /** The ISO year in which the calendar's year starts. */
  readonly relatedYear: number;
  /** The number that is shown. */
  readonly month: number;
  /** CLDR's key of the month's name, such as "7" or "7-yeartype-leap". */
  readonly monthKey: string;
  /** Whether the month repeats the one before it, and so takes CLDR's pattern for leap months. */
  readonly isLeapMonth: boolean;
  readonly day: number;
}

export type DateConverter = (epochDays: number) => CalendarDate;

export const MONTH_KEYS: readonly string[] = '0 1 2 3 4 5 6 7 8 9 10 11 12 13'.split(' ');

/** A date in an ordinary month. */
export function createDate(era: number, year: number, relatedYear: number, month: number, day: number): CalendarDate {
  return { era, year, relatedYear, month, monthKey: MONTH_KEYS[month], isLeapMonth: false, day };
}

/** The remainder that is never negative. */
export function modulo(dividend: number, divisor: number): number {
  return dividend - divisor * Math.floor(dividend / divisor);
}

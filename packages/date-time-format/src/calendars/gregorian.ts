/**
 * The proleptic Gregorian calendar. The arithmetic runs on years that start on 1 March, which puts the leap
 * day last and gives the months a period of 153 days in five.
 */
import { createDate, type CalendarDate } from './date.ts';

const { floor } = Math;

export const DAYS_IN_400_YEARS = 146097;
/** 1 March of the year 0. */
const FIRST_MARCH = -719468;

export function firstOfMarch(year: number): number {
  return FIRST_MARCH + 365 * year + floor(year / 4) - floor(year / 100) + floor(year / 400);
}

export function epochDaysOf(year: number, month: number, day: number): number {
  const monthsFromMarch = (month + 9) % 12;
  return firstOfMarch(month < 3 ? year - 1 : year) + floor((153 * monthsFromMarch + 2) / 5) + day - 1;
}

/** `relatedYear` is the signed ISO year. */
export function toIsoDate(epochDays: number): CalendarDate {
  // This is on every date's path. Within a cycle nothing is negative, so `| 0` rounds down without a call.
  const cycle = floor((epochDays - FIRST_MARCH) / DAYS_IN_400_YEARS);
  const quarterDays = 4 * (epochDays - FIRST_MARCH - cycle * DAYS_IN_400_YEARS) + 3;
  const century = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const quarterDaysInCentury = (quarterDays % DAYS_IN_400_YEARS) | 3;
  const fifthDays = 5 * ((quarterDaysInCentury % 1461) >> 2) + 2;
  const monthsFromMarch = (fifthDays / 153) | 0;
  const day = (((fifthDays % 153) / 5) | 0) + 1;
  const marchYear = 400 * cycle + 100 * century + ((quarterDaysInCentury / 1461) | 0);
  const year = monthsFromMarch < 10 ? marchYear : marchYear + 1;
  const month = monthsFromMarch < 10 ? monthsFromMarch + 3 : monthsFromMarch - 9;
  return year > 0 ? createDate(1, year, year, month, day) : createDate(0, 1 - year, year, month, day);
}

export function isoYearOf(epochDays: number): number {
  return toIsoDate(epochDays).relatedYear;
}

/** The Hebrew calendar, which is arithmetic throughout. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { modulo, MONTH_KEYS, type DateConverter } from './date.ts';
import { isoYearOf } from './gregorian.ts';
import { keepYears, listMonthStarts } from './lunar-years.ts';

const { floor } = Math;

/** 1 Tishri of the year 1, a Monday. */
const EPOCH = -2092590;
const PARTS_IN_HOUR = 1080;
const PARTS_IN_DAY = 24 * PARTS_IN_HOUR;
const PARTS_IN_MONTH = 29 * PARTS_IN_DAY + 12 * PARTS_IN_HOUR + 793;
const FIRST_MOLAD = 5 * PARTS_IN_HOUR + 204;
const MEAN_YEAR = ((235 / 19) * PARTS_IN_MONTH) / PARTS_IN_DAY;

/** The weekdays, counted from the epoch's. */
const MONDAY = 0;
const TUESDAY = 1;
const WEDNESDAY = 2;
const FRIDAY = 4;
const SUNDAY = 6;

/** The long months, as bits from Tishri up. Heshvan and Kislev, which vary, are short here. */
const COMMON_YEAR = 0b010101010001;
const LEAP_YEAR = 0b0101010110001;
const HESHVAN = 0b010;
const KISLEV = 0b100;

/** CLDR numbers the months as a leap year has them: 6 is Adar I, and 7 is Adar or Adar II. */
const ADAR_I = 6;

function isLeapYear(year: number): boolean {
  return modulo(7 * year + 1, 19) < 7;
}

/** The day of Tishri's mean new moon, postponed by the four rules. Its hours count from six in the evening. */
function newYearOf(year: number): number {
  const molad = FIRST_MOLAD + floor((235 * year - 234) / 19) * PARTS_IN_MONTH;
  const parts = modulo(molad, PARTS_IN_DAY);
  let day = floor(molad / PARTS_IN_DAY);
  const moladWeekday = modulo(day, 7);
  if (
    parts >= 18 * PARTS_IN_HOUR ||
    (moladWeekday === TUESDAY && parts >= 9 * PARTS_IN_HOUR + 204 && !isLeapYear(year)) ||
    (moladWeekday === MONDAY && parts >= 15 * PARTS_IN_HOUR + 589 && isLeapYear(year - 1))
  ) {
    day++;
  }
  const weekday = modulo(day, 7);
  return EPOCH + day + (weekday === SUNDAY || weekday === WEDNESDAY || weekday === FRIDAY ? 1 : 0);
}

function layOutYear(year: number): number[] {
  const newYear = newYearOf(year);
  const isLeap = isLeapYear(year);
  const spareDays = newYearOf(year + 1) - newYear - (isLeap ? 383 : 353);
  const longMonths = (isLeap ? LEAP_YEAR : COMMON_YEAR) | (spareDays > 0 ? KISLEV : 0) | (spareDays > 1 ? HESHVAN : 0);
  return listMonthStarts(newYear, longMonths, isLeap ? 13 : 12);
}

function monthKeyOf(month: number, isLeap: boolean): string {
  if (isLeap) return month === ADAR_I + 1 ? '7-yeartype-leap' : MONTH_KEYS[month];
  return MONTH_KEYS[month < ADAR_I ? month : month + 1];
}

export function createHebrewConverter(): DateConverter {
  const monthStartsOf = keepYears(layOutYear);
  return (epochDays) => {
    // A year starts at most a month before its mean start, so this is the right year or the next.
    let year = floor((epochDays + 31 - EPOCH) / MEAN_YEAR) + 1;
    let starts = monthStartsOf(year);
    if (epochDays < starts[0]) starts = monthStartsOf(--year);
    const month = findLastAtMost(starts, epochDays) + 1;
    const monthKey = monthKeyOf(month, starts.length > 13);
    const day = epochDays - starts[month - 1] + 1;
    return { era: 0, year, relatedYear: isoYearOf(starts[0]), month, monthKey, isLeapMonth: false, day };
  };
}

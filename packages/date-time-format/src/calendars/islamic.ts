/** The Hijri calendars: tabular, with eleven leap years in thirty, and Umm al-Qura. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { createDate, type CalendarDate, type DateConverter } from './date.ts';
import { isoYearOf } from './gregorian.ts';
import { keepYears, listMonthStarts } from './lunar-years.ts';
import { decodeIntegers } from './table.ts';

const { ceil, floor, min } = Math;

/** The first day of the year 1, a Friday. The astronomical count starts a day earlier. */
const CIVIL_EPOCH = -492148;

function createHijriDate(year: number, newYear: number, month: number, day: number): CalendarDate {
  return createDate(year > 0 ? 0 : 1, year > 0 ? year : 1 - year, isoYearOf(newYear), month, day);
}

function daysBeforeYear(year: number): number {
  return 354 * (year - 1) + floor((11 * year + 3) / 30);
}

function tabularYearOf(daysFromEpoch: number): number {
  return floor((30 * daysFromEpoch + 10646) / 10631);
}

function toTabularDate(epochDays: number, epoch: number): CalendarDate {
  const year = tabularYearOf(epochDays - epoch);
  const newYear = epoch + daysBeforeYear(year);
  const index = min(floor((epochDays - newYear) / 29.5), 11);
  return createHijriDate(year, newYear, index + 1, epochDays - newYear - ceil(29.5 * index) + 1);
}

export function toCivilHijriDate(epochDays: number): CalendarDate {
  return toTabularDate(epochDays, CIVIL_EPOCH);
}

export function toAstronomicalHijriDate(epochDays: number): CalendarDate {
  return toTabularDate(epochDays, CIVIL_EPOCH - 1);
}

export function civilHijriNewYear(year: number): number {
  return CIVIL_EPOCH + daysBeforeYear(year);
}

/** No year of Umm al-Qura starts more than this many days before the civil year. */
export const MAX_DAYS_EARLY = 3;

/**
 * `table` lists its first year, then for each year its long months as bits, and the days from
 * `MAX_DAYS_EARLY` before the civil new year to its own. Outside the table, the calendar is the civil one.
 */
export function createUmmAlQuraConverter(table: string): DateConverter {
  const integers = decodeIntegers(table);
  const firstYear = integers[0];
  const lastYear = firstYear + (integers.length - 1) / 2 - 1;
  const monthStartsOf = keepYears((year) => {
    const position = 1 + 2 * (year - firstYear);
    return listMonthStarts(civilHijriNewYear(year) - MAX_DAYS_EARLY + integers[position + 1], integers[position], 12);
  });
  const start = monthStartsOf(firstYear)[0];
  const end = monthStartsOf(lastYear)[12];

  return (epochDays) => {
    if (epochDays < start || epochDays >= end) return toCivilHijriDate(epochDays);
    let year = min(tabularYearOf(epochDays + MAX_DAYS_EARLY - CIVIL_EPOCH), lastYear);
    let starts = monthStartsOf(year);
    if (epochDays < starts[0]) starts = monthStartsOf(--year);
    const index = findLastAtMost(starts, epochDays);
    return createHijriDate(year, starts[0], index + 1, epochDays - starts[index] + 1);
  };
}

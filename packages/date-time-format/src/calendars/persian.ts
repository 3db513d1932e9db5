/** The Solar Hijri calendar: eight leap years in 33, corrected where the equinox says otherwise. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { createDate, type DateConverter } from './date.ts';
import { isoYearOf } from './gregorian.ts';
import { decodeIntegers } from './table.ts';

const { floor } = Math;

const EPOCH = -492268;
const DAYS_IN_33_YEARS = 12053;
const MONTH_STARTS = [0, 31, 62, 93, 124, 155, 186, 216, 246, 276, 306, 336];

export function cyclicPersianNewYear(year: number): number {
  return EPOCH + 365 * (year - 1) + floor((8 * year + 21) / 33);
}

/** `table` lists the years that start one day before the cycle has them start. */
export function createPersianConverter(table: string): DateConverter {
  const earlyYears = decodeIntegers(table);

  function newYearOf(year: number): number {
    const isEarly = year >= earlyYears[0] && earlyYears[findLastAtMost(earlyYears, year)] === year;
    return cyclicPersianNewYear(year) - (isEarly ? 1 : 0);
  }

  return (epochDays) => {
    // Tomorrow's year by the cycle is today's year, or the next.
    let year = floor((33 * (epochDays + 1 - EPOCH) + 3) / DAYS_IN_33_YEARS) + 1;
    let newYear = newYearOf(year);
    if (epochDays < newYear) newYear = newYearOf(--year);
    const index = findLastAtMost(MONTH_STARTS, epochDays - newYear);
    return createDate(0, year, isoYearOf(newYear), index + 1, epochDays - newYear - MONTH_STARTS[index] + 1);
  };
}

/** India's national calendar. Its years start on the 81st day of the Gregorian year, and share its leap years. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { createDate, type CalendarDate } from './date.ts';
import { epochDaysOf, isoYearOf } from './gregorian.ts';

const DAYS_BEFORE_NEW_YEAR = 80;
/** The months after the first start on fixed Gregorian dates: these are their days from 21 April. */
const LATER_MONTH_STARTS = [0, 31, 62, 93, 124, 155, 185, 215, 245, 275, 305];

export function toIndianDate(epochDays: number): CalendarDate {
  const relatedYear = isoYearOf(epochDays - DAYS_BEFORE_NEW_YEAR);
  const fromSecondMonth = epochDays - epochDaysOf(relatedYear, 4, 21);
  const index = findLastAtMost(LATER_MONTH_STARTS, fromSecondMonth);
  const daysIntoMonth =
    index < 0
      ? epochDays - epochDaysOf(relatedYear, 1, 1) - DAYS_BEFORE_NEW_YEAR
      : fromSecondMonth - LATER_MONTH_STARTS[index];
  return createDate(0, relatedYear - 78, relatedYear, index + 2, daysIntoMonth + 1);
}

/** The calendars that have the Gregorian months, and years of their own. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDate, type CalendarDate, type DateConverter } from './date.ts';
import { epochDaysOf, toIsoDate } from './gregorian.ts';
import { decodeIntegers } from './table.ts';

/** Japan took up the Gregorian calendar in Meiji 6. As in Temporal, earlier dates have the Gregorian eras. */
const FIRST_JAPANESE_YEAR = 1873;

export function toBuddhistDate(epochDays: number): CalendarDate {
  const { relatedYear, month, day } = toIsoDate(epochDays);
  return createDate(0, relatedYear + 543, relatedYear, month, day);
}

export function toRocDate(epochDays: number): CalendarDate {
  const { relatedYear, month, day } = toIsoDate(epochDays);
  const year = relatedYear - 1911;
  return year > 0 ? createDate(1, year, relatedYear, month, day) : createDate(0, 1 - year, relatedYear, month, day);
}

/** `table` lists CLDR's index of the first era, then the year, month and day on which each era starts. */
export function createJapaneseConverter(table: string): DateConverter {
  const integers = decodeIntegers(table);
  const starts: number[] = [];
  for (let index = 1; index < integers.length; index += 3) {
    append(starts, epochDaysOf(integers[index], integers[index + 1], integers[index + 2]));
  }
  return (epochDays) => {
    const date = toIsoDate(epochDays);
    const { relatedYear } = date;
    if (relatedYear < FIRST_JAPANESE_YEAR) return date;
    const position = findLastAtMost(starts, epochDays);
    const year = relatedYear - integers[1 + 3 * position] + 1;
    return createDate(integers[0] + position, year, relatedYear, date.month, date.day);
  };
}

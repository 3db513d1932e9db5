/** The names of months, weekdays, quarters and day periods. */
import { contains } from '../../../core/src/es5/lists.ts';
import { lookUpInCalendar, readDefinedList, type CalendarData } from './calendar-data.ts';

/** The order of the names of day periods. Like ICU, nothing here says "midnight", which is ambiguous. */
export const DAY_PERIODS: readonly string[] =
  'am pm noon morning1 morning2 afternoon1 afternoon2 evening1 evening2 night1 night2'.split(' ');

const STAND_ALONE_LETTERS = 'Lcq';
const FORMAT_LETTERS = 'MEQ';

const WITH_GREGORIAN_MONTHS = ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'];

/** A list that is left out equals that of the format context, or else the abbreviated one. "" ends the chain. */
export function fallbackKeyOf(key: string): string {
  const letter = key.charAt(0);
  const width = key.charAt(1);
  const standAlone = STAND_ALONE_LETTERS.indexOf(letter);
  if (standAlone >= 0) return FORMAT_LETTERS.charAt(standAlone) + width;
  return width === '3' ? '' : `${letter}3`;
}

/** The names for a pattern letter, repeated `width` times. Up to three letters mean the abbreviated ones. */
export function readNames(data: CalendarData, letter: string, width: number): string[] {
  let key = `${letter}${Math.max(width, 3)}`;
  const isShared = 'ML'.indexOf(letter) < 0 || contains(WITH_GREGORIAN_MONTHS, data.calendarId);
  const defined = isShared && readDefinedList(data, key);
  if (defined) return defined;
  let list = '';
  for (; list === '' && key !== ''; key = fallbackKeyOf(key)) list = lookUpInCalendar(data, 'names', key);
  return list.split(';');
}

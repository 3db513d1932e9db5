/** Names and styles, in the sections that scripts/slicers/date-time-format.ts describes. */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { append, join, map } from '../../core/src/es5/lists.ts';
import { CALENDAR_IDS } from '../../date-time-format/src/calendars/identifiers.ts';
import {
  DEFINED,
  lookUpInCalendar,
  sectionOf,
  type CalendarData,
} from '../../date-time-format/src/data/calendar-data.ts';
import { readNames } from '../../date-time-format/src/data/names.ts';
import { findField } from '../../date-time-format/src/patterns/pattern.ts';
import { quote, TIME_PATTERN } from './date-patterns.ts';
import { encodeList, PERIODS, STYLES, WIDTHS } from './facts.ts';
import { findFact, type Lineage } from './lineage.ts';
import { laySymbol } from './number-overlay.ts';
import { put, type Overlay } from './tables.ts';

/** For each pattern letter, the keys of a definition that give its names: the first that is there. */
const NAME_KEYS = [
  ['M', ['months']],
  ['L', ['standaloneMonths', 'months']],
  ['E', ['weekdays']],
  ['c', ['weekdays']],
] as const;

/** By the letters of `TIME_PATTERN.required`. */
const HOUR_CYCLES = ['h12', 'h23', 'h11', 'h24'];

function inGregorian(locale: LocaleData): CalendarData {
  return { calendarId: 'gregory', locale };
}

/** `count` is that of the letters in a pattern. Six letters, which only weekdays have, get the short names too. */
function layNames(overlay: Overlay, lineage: Lineage, count: number): void {
  for (const [letter, keys] of NAME_KEYS) {
    const paths = map<string, string>(keys, (key) => `${key}.${WIDTHS[count % 3]}`);
    const list = findFact(lineage, paths, (data) => join(readNames(inGregorian(data), letter, count), ';'));
    if (list) put(overlay, DEFINED, letter + count, list);
  }
}

function layDayPeriods(overlay: Overlay, lineage: Lineage, count: number): void {
  const read = (data: LocaleData): string[] => readNames(inGregorian(data), 'a', count);
  const names = read(lineage[0].data);
  for (let index = 0; index < PERIODS.length; index++) {
    const name = findFact(lineage, [`dayPeriods.${PERIODS[index]}`], (data) => read(data)[index]);
    if (!name) continue;
    names[index] = name;
    put(overlay, DEFINED, `a${count}`, encodeList(names));
  }
}

function findStyle(lineage: Lineage, part: 'date' | 'time', style: string): string | undefined {
  const read = (data: LocaleData): string => lookUpInCalendar(inGregorian(data), 'styles', `${part}.${style}`);
  return findFact(lineage, [`${part}Styles.${style}`], read);
}

/** Other calendars than the Gregorian and the locale's own keep their patterns, which name the era. */
function layDateStyle(overlay: Overlay, { 0: { data } }: Lineage, style: string, pattern: string): void {
  for (const calendarId of ['gregory', lookUp(data, 'locale', 'ca')!]) {
    put(overlay, sectionOf('styles', calendarId), `date.${style}`, pattern);
    put(overlay, sectionOf('styles', calendarId), `numbers.${style}`, '');
  }
}

/** A pattern for another clock than the locale's would be replaced, so the shortest style sets the clock. */
function layTimeStyle(overlay: Overlay, style: string, pattern: string): void {
  for (const calendarId of CALENDAR_IDS) put(overlay, sectionOf('styles', calendarId), `time.${style}`, pattern);
  if (overlay.locale?.hc) return;
  const letter = findField(pattern, TIME_PATTERN.required).charAt(0);
  const hourCycle = HOUR_CYCLES[TIME_PATTERN.required.indexOf(letter)];
  put(overlay, 'locale', 'hc', hourCycle);
  if (letter === 'h' || letter === 'K') put(overlay, 'locale', 'hc12', hourCycle);
}

function layStyles(overlay: Overlay, lineage: Lineage): void {
  const patterns: string[] = [];
  for (const style of STYLES) {
    const [date, time] = [findStyle(lineage, 'date', style), findStyle(lineage, 'time', style)];
    if (date) layDateStyle(overlay, lineage, style, date);
    if (time) layTimeStyle(overlay, style, time);
    for (const pattern of [date, time]) {
      if (pattern) append(patterns, pattern);
    }
  }
  if (patterns.length > 0) put(overlay, DEFINED, 'styles', encodeList(patterns));
}

export function layDateFacts(overlay: Overlay, lineage: Lineage): void {
  for (let count = 3; count <= 6; count++) layNames(overlay, lineage, count);
  for (let count = 3; count <= 5; count++) layDayPeriods(overlay, lineage, count);
  layStyles(overlay, lineage);
  // The separator of fractional seconds becomes part of a pattern.
  laySymbol(overlay, lineage, 'locale', 'decimal', quote);
  laySymbol(overlay, lineage, 'locale', 'minusSign');
}

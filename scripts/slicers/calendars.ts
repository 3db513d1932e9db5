/**
 * One slice for each calendar. Where arithmetic is not enough, its section "table" is a list of integers,
 * which the calendar's converter in packages/date-time-format/src/calendars describes. The other sections
 * are the root locale's names and patterns for it.
 */
import { Calendar, CalendarKind, Date as IcuDate } from 'icu';
import { CALENDAR_IDS, type CalendarId } from '../../packages/date-time-format/src/calendars/identifiers.ts';
import { epochDaysOf } from '../../packages/date-time-format/src/calendars/gregorian.ts';
import { civilHijriNewYear, MAX_DAYS_EARLY } from '../../packages/date-time-format/src/calendars/islamic.ts';
import { cyclicPersianNewYear } from '../../packages/date-time-format/src/calendars/persian.ts';
import { encodeVarints } from '../lib/varints.ts';
import { createSlice, type SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readSupplemental } from '../lib/sources.ts';
import { extractRootSections } from './date-time-format/calendar-tables.ts';

/** The years for which ICU4X has more than arithmetic. */
const CHINESE_YEARS = range(1900, 2102);
const UMM_AL_QURA_YEARS = range(1300, 1600);
const PERSIAN_YEARS = range(1178, 3000);

const RATA_DIE_OF_1970 = 719163;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function dateOn(epochDays: number, calendar: Calendar): IcuDate {
  return IcuDate.fromRataDie(BigInt(epochDays + RATA_DIE_OF_1970), calendar);
}

function newYearBefore(epochDays: number, calendar: Calendar): number {
  return epochDays - dateOn(epochDays, calendar).dayOfYear + 1;
}

function describeLunarYear(newYear: number, calendar: Calendar): { longMonths: number; leapIndex: number } {
  const { monthsInYear } = dateOn(newYear, calendar);
  let longMonths = 0;
  let leapIndex = 0;
  for (let index = 0, start = newYear; index < monthsInYear; index++) {
    const { daysInMonth, monthIsLeap } = dateOn(start, calendar);
    if (daysInMonth === 30) longMonths |= 1 << index;
    if (monthIsLeap) leapIndex = index;
    start += daysInMonth;
  }
  return { longMonths, leapIndex };
}

function listChineseYears(kind: CalendarKind, hoursFromUtc: number): number[] {
  const calendar = new Calendar(kind);
  const years = CHINESE_YEARS.flatMap((year) => {
    const newYear = newYearBefore(epochDaysOf(year, 7, 1), calendar);
    const { longMonths, leapIndex } = describeLunarYear(newYear, calendar);
    return [longMonths, leapIndex, newYear - epochDaysOf(year, 1, 1)];
  });
  return [hoursFromUtc, CHINESE_YEARS[0], ...years];
}

function listUmmAlQuraYears(): number[] {
  const calendar = new Calendar(CalendarKind.HijriUmmAlQura);
  const years = UMM_AL_QURA_YEARS.flatMap((year) => {
    const newYear = newYearBefore(civilHijriNewYear(year) + 100, calendar);
    return [describeLunarYear(newYear, calendar).longMonths, newYear - civilHijriNewYear(year) + MAX_DAYS_EARLY];
  });
  return [UMM_AL_QURA_YEARS[0], ...years];
}

function listEarlyPersianYears(): number[] {
  const calendar = new Calendar(CalendarKind.Persian);
  return PERSIAN_YEARS.filter((year) => dateOn(cyclicPersianNewYear(year), calendar).dayOfYear === 2);
}

/** The modern eras, which are those that have a code. */
function listJapaneseEras(): number[] {
  const eras = entriesOf(readSupplemental('calendarData').calendarData.japanese.eras).filter(([, era]) => era._code);
  return [Number(eras[0][0]), ...eras.flatMap(([, era]) => era._start.split('-').map(Number))];
}

export function slice(): SlicerOutput {
  const tables: Partial<Record<CalendarId, number[]>> = {
    chinese: listChineseYears(CalendarKind.Chinese, 8),
    dangi: listChineseYears(CalendarKind.Dangi, 9),
    'islamic-umalqura': listUmmAlQuraYears(),
    japanese: listJapaneseEras(),
    persian: listEarlyPersianYears(),
  };
  return {
    slices: CALENDAR_IDS.map((id) =>
      createSlice('calendars', id, {
        ...(tables[id] && { table: encodeVarints(tables[id]) }),
        ...extractRootSections(id),
      }),
    ),
  };
}

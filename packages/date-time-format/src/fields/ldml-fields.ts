/** The fields of LDML patterns that ECMA-402 has no use for: https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table */
import { lookUp } from '../../../core/src/data/locale-data.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { modulo } from '../calendars/date.ts';
import type { Calendar } from '../calendars/index.ts';
import type { Context } from '../context.ts';
import { readNames } from '../data/names.ts';
import { MS_PER_HOUR, MS_PER_MINUTE, toTwoDigits } from '../time-zones/offsets.ts';
import { createWeekdayWriter } from './date-fields.ts';
import type { FieldDefinition, FieldRequest, Writer } from './field.ts';
import { FIELD_DEFINITIONS } from './layout.ts';
import { weekdayOf, type LocalTime } from './local-time.ts';
import { createNumberWriter } from './numerals.ts';
import { createZoneWriter } from './time-fields.ts';

interface WeekRules {
  /** From 0 for Sunday. */
  readonly firstDay: number;
  /** How many of a week's days must be in a year or month for the week to count as its first. */
  readonly minimalDays: number;
}

type Measure = (time: LocalTime, calendar: Calendar, week: WeekRules) => number;

const { floor } = Math;

/** No calendar has a longer year. */
const LONGEST_YEAR = 385;

/** ISO 8601 has its own weeks, whatever the region. */
function readWeekRules({ calendar, data }: Context): WeekRules {
  if (calendar.id === 'iso8601') return { firstDay: 1, minimalDays: 4 };
  const rules = lookUp(data.locale, 'locale', 'week')!;
  return { firstDay: +rules.charAt(0), minimalDays: +rules.charAt(1) };
}

function numeric(measure: Measure): (request: FieldRequest) => Writer {
  return ({ context, letter, width }) => {
    const write = createNumberWriter(context, context.numberingSystem, width);
    const week = readWeekRules(context);
    if (letter === 'Y' && width === 2) return (time) => write(measure(time, context.calendar, week) % 100);
    return (time) => write(measure(time, context.calendar, week));
  };
}

function findDayOfYear(epochDays: number, calendar: Calendar): number {
  let dayOfYear = 0;
  while (dayOfYear < LONGEST_YEAR) {
    const { month, isLeapMonth, day } = calendar.fromEpochDays(epochDays - dayOfYear);
    dayOfYear += day;
    if (month === 1 && !isLeapMonth) break;
  }
  return dayOfYear;
}

function daysIntoWeek(time: LocalTime, week: WeekRules): number {
  return modulo(weekdayOf(time.epochDays) - week.firstDay, 7);
}

/** The day that says which year or month a week belongs to, counted from the day of `time`. */
function findDecidingDay(time: LocalTime, week: WeekRules): number {
  return 7 - week.minimalDays - daysIntoWeek(time, week);
}

const weekYear: Measure = (time, calendar, week) =>
  calendar.fromEpochDays(time.epochDays + findDecidingDay(time, week)).year;

const weekOfYear: Measure = (time, calendar, week) =>
  floor((findDayOfYear(time.epochDays + findDecidingDay(time, week), calendar) + 6) / 7);

const weekOfMonth: Measure = (time, _calendar, week) => floor((time.date.day + findDecidingDay(time, week) + 6) / 7);

function quarterOf({ date }: LocalTime): number {
  return Math.min(floor((date.month + 2) / 3), 4);
}

function millisecondsInDay({ hour, minute, second, millisecond }: LocalTime): number {
  return hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * 1000 + millisecond;
}

function createQuarterWriter(request: FieldRequest): Writer {
  if (request.width < 3) return numeric(quarterOf)(request);
  const names = readNames(request.context.data, request.letter, request.width);
  return (time) => names[quarterOf(time) - 1];
}

function createLocalWeekdayWriter(request: FieldRequest): Writer {
  return (request.width < 3 ? numeric((time, _calendar, week) => daysIntoWeek(time, week) + 1) : createWeekdayWriter)(
    request,
  );
}

/** ISO 8601's offsets, by the width of "X": +08, +0800, +08:00, and the last two with seconds where there are any. */
function formatIsoOffset(offset: number, width: number): string {
  const seconds = Math.abs(offset) / 1000;
  const minutes = floor(seconds / 60);
  const separator = width === 3 || width === 5 ? ':' : '';
  let text = (offset < 0 ? '-' : '+') + toTwoDigits(floor(minutes / 60));
  if (width > 1 || minutes % 60 !== 0) text += separator + toTwoDigits(minutes % 60);
  return width > 3 && seconds % 60 !== 0 ? text + separator + toTwoDigits(seconds % 60) : text;
}

function createOffsetWriter(request: FieldRequest): Writer {
  const { context, letter, width, pattern, numbers } = request;
  if (letter === 'Z' && width === 4) return createZoneWriter({ context, letter: 'O', width, pattern, numbers });
  const isoWidth = letter === 'Z' ? Math.max(width, 4) : width;
  const writesZ = letter === 'X' || (letter === 'Z' && width === 5);
  return ({ zone, epochMs }) => {
    const offset = zone.offsetAt(epochMs);
    return offset === 0 && writesZ ? 'Z' : formatIsoOffset(offset, isoWidth);
  };
}

function withIntlFields(definitions: FieldDefinition[]): FieldDefinition[] {
  for (const definition of FIELD_DEFINITIONS) append(definitions, definition);
  return definitions;
}

/** The first definition of a letter counts. */
export const LDML_FIELD_DEFINITIONS: readonly FieldDefinition[] = withIntlFields([
  ['Y', 'year', numeric(weekYear)],
  ['Qq', 'unknown', createQuarterWriter],
  ['w', 'unknown', numeric(weekOfYear)],
  ['W', 'unknown', numeric(weekOfMonth)],
  ['D', 'unknown', numeric((time, calendar) => findDayOfYear(time.epochDays, calendar))],
  ['F', 'unknown', numeric(({ date }) => floor((date.day + 6) / 7))],
  ['ec', 'weekday', createLocalWeekdayWriter],
  ['A', 'unknown', numeric(millisecondsInDay)],
  ['ZXx', 'timeZoneName', createOffsetWriter],
  ['V', 'timeZoneName', () => (time) => time.zone.id],
]);

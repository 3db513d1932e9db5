/** Writers for the fields of a date: https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table */
import { replaceAll } from '../../../core/src/es5/replace-all.ts';
import { MONTH_KEYS } from '../calendars/date.ts';
import { lookUpInCalendar } from '../data/calendar-data.ts';
import { readNames } from '../data/names.ts';
import type { FieldRequest, Writer } from './field.ts';
import { weekdayOf } from './local-time.ts';
import { createNumberWriter, type NumberWriter } from './numerals.ts';

/** The thirteen months that CLDR numbers are followed by this one, in a list of names. */
const SECOND_ADAR = '7-yeartype-leap';
/** Hebrew numerals leave out the thousands of the present millennium. */
const HEBREW_MILLENNIUM = 5000;

/** `numbers` names one system for all of the date ("hebr") or for one letter ("d=hanidays"). */
function findSystem({ context, letter, numbers }: FieldRequest): string {
  if (numbers.charAt(1) !== '=') return numbers || context.numberingSystem;
  return numbers.charAt(0) === letter ? numbers.slice(2) : context.numberingSystem;
}

function createFieldNumberWriter(request: FieldRequest): NumberWriter {
  return createNumberWriter(request.context, findSystem(request), request.width);
}

/** The Chinese cycles have no names, only numbers. */
function readEraName({ context, width }: FieldRequest, era: number): string {
  const names = lookUpInCalendar(context.data, 'names', `era${era}`).split(';');
  return names[0] ? names[Math.max(width - 3, 0)] : createNumberWriter(context, context.numberingSystem, 1)(era);
}

export function createEraWriter(request: FieldRequest): Writer {
  let era = NaN;
  let name = '';
  return ({ date }) => {
    if (date.era !== era) name = readEraName(request, date.era);
    era = date.era;
    return name;
  };
}

export function createYearWriter(request: FieldRequest): Writer {
  const write = createFieldNumberWriter(request);
  if (request.width === 2) return ({ date }) => write(date.year % 100);
  if (findSystem(request) !== 'hebr') return ({ date }) => write(date.year);
  return ({ date: { year } }) =>
    write(year > HEBREW_MILLENNIUM && year < HEBREW_MILLENNIUM + 1000 ? year - HEBREW_MILLENNIUM : year);
}

export function createRelatedYearWriter(request: FieldRequest): Writer {
  const write = createFieldNumberWriter(request);
  return ({ date }) => write(date.relatedYear);
}

export function createYearNameWriter(request: FieldRequest): Writer {
  const list = lookUpInCalendar(request.context.data, 'names', 'years');
  if (list === '') return createYearWriter(request);
  const names = list.split(';');
  return ({ date }) => names[date.year - 1];
}

function createPlainMonthWriter(request: FieldRequest): Writer {
  if (request.width < 3) {
    const write = createFieldNumberWriter(request);
    return ({ date }) => write(date.month);
  }
  const list = readNames(request.context.data, request.letter, request.width);
  if (request.context.calendar.id !== 'hebrew') return ({ date }) => list[date.month - 1];
  return ({ date }) => list[(date.monthKey === SECOND_ADAR ? MONTH_KEYS.length : +date.monthKey) - 1];
}

export function createMonthWriter(request: FieldRequest): Writer {
  const { context, letter, width } = request;
  const write = createPlainMonthWriter(request);
  const leapPattern = lookUpInCalendar(context.data, 'names', width < 3 ? 'leap' : `leap${letter}${width}`);
  if (leapPattern === '') return write;
  return (time) => (time.date.isLeapMonth ? replaceAll(leapPattern, '{0}', write(time)) : write(time));
}

export function createDayWriter(request: FieldRequest): Writer {
  const write = createFieldNumberWriter(request);
  return ({ date }) => write(date.day);
}

export function createWeekdayWriter({ context, letter, width }: FieldRequest): Writer {
  const names = readNames(context.data, letter === 'c' ? 'c' : 'E', width);
  return (time) => names[weekdayOf(time.epochDays)];
}

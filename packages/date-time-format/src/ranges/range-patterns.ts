/** The patterns of a range, for the greatest field in which its ends differ: the spec's [[rangePatterns]]. */
import { append, join } from '../../../core/src/es5/lists.ts';
import { repeat } from '../../../core/src/es5/strings.ts';
import type { Context } from '../context.ts';
import { hasDefinedStyle, lookUpInCalendar } from '../data/calendar-data.ts';
import { findBestPattern } from '../patterns/best-pattern.ts';
import { findField, isOneOf, joinPatterns, mapFields, selectFields, type Field } from '../patterns/pattern.ts';
import { HOUR_LETTERS, parseSkeleton } from '../patterns/skeleton.ts';
import {
  DIFFERENCES,
  findDateInterval,
  findIntervalSkeleton,
  findTimeInterval,
  showsDifference,
} from './interval-formats.ts';

/** A stretch of a range's pattern, whose fields show one of the two dates. */
export interface Piece {
  readonly pattern: string;
  readonly showsEnd: boolean;
}

/** The skeleton of a plan's pattern, whole and in the halves by which interval formats are found. */
interface RangeRequest {
  readonly context: Context;
  readonly skeleton: string;
  readonly date: string;
  readonly time: string;
}

const DATE_LETTERS = 'GyYrUMLEecd';

/** Interval formats are listed without padding. Only the year keeps its width. */
function normalizeDate(skeleton: string): string {
  const unpad = (field: Field): Field =>
    isOneOf(field, 'd') || field === 'MM' || field === 'EEE' ? field.charAt(0) : field;
  return mapFields(selectFields(skeleton, DATE_LETTERS), unpad);
}

/** A 12-hour clock has the kind of day period that the locale gives the hour alone. */
function normalizePeriod(context: Context, skeleton: string): string {
  const hour = findField(skeleton, HOUR_LETTERS).charAt(0);
  const time = selectFields(skeleton, 'abBhHKkmsSzv');
  return mapFields(time, (field) => {
    if (isOneOf(field, HOUR_LETTERS)) return hour;
    if (hour === '' || !isOneOf(field, 'abB')) return field;
    const letter = (findField(findBestPattern(context, hour, false), 'bB') || field).charAt(0);
    return repeat(letter, field.length > 4 ? 5 : field.length > 2 ? 3 : 1);
  });
}

/** As in ICU, a range within one day has the short name of its zone. */
function normalizeTime(time: string): string {
  return mapFields(time, (field) => (isOneOf(field, 'mzv') ? field.charAt(0) : field));
}

function putsEndFirst(context: Context): boolean {
  const fallback = lookUpInCalendar(context.data, 'styles', 'range');
  return fallback.indexOf('{1}') < fallback.indexOf('{0}');
}

/** An interval format's second date starts at the first field that it repeats. */
function splitInterval(context: Context, pattern: string): Piece[] {
  let seen = '';
  let split = pattern.length;
  mapFields(pattern, (field, start) => {
    if (isOneOf(field, seen)) split = Math.min(split, start);
    seen += field;
    return '';
  });
  const showsEnd = putsEndFirst(context);
  return [
    { pattern: pattern.slice(0, split), showsEnd },
    { pattern: pattern.slice(split), showsEnd: !showsEnd },
  ];
}

/** Puts pieces in place of the "{0}" and "{1}" of a pattern. */
function fillTemplate(template: string, first: readonly Piece[], second: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  let copied = 0;
  for (let start = template.indexOf('{'); start >= 0; start = template.indexOf('{', copied)) {
    append(pieces, { pattern: template.slice(copied, start), showsEnd: false });
    for (const piece of template.charAt(start + 1) === '0' ? first : second) append(pieces, piece);
    copied = start + 3;
  }
  append(pieces, { pattern: template.slice(copied), showsEnd: false });
  return pieces;
}

/** Both dates in full. */
function repeatPattern(context: Context, pattern: string): Piece[] {
  const template = lookUpInCalendar(context.data, 'styles', 'range');
  return fillTemplate(template, [{ pattern, showsEnd: false }], [{ pattern, showsEnd: true }]);
}

function repeatIfShown({ context, skeleton }: RangeRequest, difference: string): Piece[] | undefined {
  const pattern = findBestPattern(context, skeleton, false);
  return showsDifference(pattern, difference) ? repeatPattern(context, pattern) : undefined;
}

function findDateRange(request: RangeRequest, difference: string): Piece[] | undefined {
  const { context, date } = request;
  const interval = findDateInterval(context, date, difference);
  return interval ? splitInterval(context, interval) : repeatIfShown(request, difference);
}

/** Where the field that differs is not shown, it is added, with those below it down to the day. */
function findRangeAcrossDays(request: RangeRequest, difference: string): Piece[] | undefined {
  const { context, skeleton, date, time } = request;
  if (date === '') {
    return repeatPattern(context, findBestPattern(context, `${difference === 'G' ? 'G' : ''}yMd${time}`, false));
  }
  if (findField(date, difference) || !findIntervalSkeleton(context, normalizeTime(time))) {
    return repeatIfShown(request, difference);
  }
  let extended = skeleton;
  for (const letter of 'GyMd'.slice(DIFFERENCES.indexOf(difference)).split('')) {
    if (!findField(date, letter)) extended = letter + extended;
  }
  return repeatPattern(context, findBestPattern(context, extended, false));
}

/** The date is shown once, with a range of times. */
function findRangeWithinDay(request: RangeRequest, difference: string): Piece[] | undefined {
  const { context, skeleton, date } = request;
  const time = normalizeTime(request.time);
  const template = lookUpInCalendar(context.data, 'styles', 'rangeJoin');
  const interval = findTimeInterval(context, time, difference);
  if (interval) {
    const datePattern = date && findBestPattern(context, selectFields(skeleton, DATE_LETTERS), false);
    return splitInterval(context, date ? joinPatterns(template, interval, datePattern) : interval);
  }
  const repeated = repeatIfShown(request, difference);
  if (!repeated || date === '') return repeated;
  const times = repeatPattern(context, findBestPattern(context, time, false));
  return fillTemplate(template, times, [{ pattern: findBestPattern(context, date, false), showsEnd: false }]);
}

/** Undefined where `pattern` does not show the difference, so that one date stands for both. */
export function findRangePattern(context: Context, pattern: string, difference: string): Piece[] | undefined {
  if (hasDefinedStyle(context.data, pattern) && (findField(pattern, DATE_LETTERS) || !isOneOf(difference, 'GyMd'))) {
    return showsDifference(pattern, difference) ? repeatPattern(context, pattern) : undefined;
  }
  const skeleton = join(parseSkeleton(pattern).fields, '');
  const request = { context, skeleton, date: normalizeDate(skeleton), time: normalizePeriod(context, skeleton) };
  if (request.time === '') return findDateRange(request, difference);
  return (isOneOf(difference, 'GyMd') ? findRangeAcrossDays : findRangeWithinDay)(request, difference);
}

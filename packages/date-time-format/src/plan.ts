/** Choosing the pattern for a formatter's settings and a kind of value. */
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import { replaceAll } from '../../core/src/es5/replace-all.ts';
import type { Context } from './context.ts';
import { lookUpInCalendar } from './data/calendar-data.ts';
import { compileLayout, type Layout } from './fields/layout.ts';
import { findBestPattern } from './patterns/best-pattern.ts';
import { listCandidates } from './patterns/candidates.ts';
import { findField, isOneOf, joinPatterns, listFields, mapFields, selectFields } from './patterns/pattern.ts';
import { HOUR_LETTERS } from './patterns/skeleton.ts';
import type { RangeLayout } from './ranges/range-layout.ts';
import { hourLetterOf, type HourCycle, type Settings, type Style } from './settings.ts';

/** What a DateTimeFormat has resolved, apart from its locale's tag and its zone. It is cached and shared. */
export interface Formatter {
  readonly context: Context;
  readonly hourCycle: HourCycle;
  /** Whether the locale's tag names the hour cycle, as en-u-hc-h23 does. */
  readonly tagNamesHourCycle: boolean;
  readonly settings: Settings;
  /** By the name of their purpose; null where the settings show nothing of such a value. */
  readonly plans: Dictionary<Plan | null>;
}

export interface Plan {
  readonly context: Context;
  readonly pattern: string;
  readonly layout: Layout;
  /** By the greatest field that differs. Null where the range shows as one date. */
  readonly ranges: Dictionary<RangeLayout | null>;
}

/** The arguments of https://tc39.es/proposal-temporal/#sec-getdatetimeformat, as pattern letters. */
export interface Purpose {
  readonly name: string;
  /** Without any of these, the defaults are added. */
  readonly required: string;
  readonly defaults: string;
  /** The fields that a plain Temporal value has. "" for an exact time, which has all. */
  readonly relevant: string;
}

export const DATE_LETTERS = 'EcyYrUMLd';
export const TIME_LETTERS = 'abBjhHKkmsS';
export const ANY_LETTERS = DATE_LETTERS + TIME_LETTERS;

export function createPlan(context: Context, pattern: string, numbers: string): Plan {
  return { context, pattern, layout: compileLayout(context, pattern, numbers), ranges: createDictionary() };
}

function matchSkeleton({ context, hourCycle }: Formatter, skeleton: string): Plan {
  const pattern = findBestPattern(context, replaceAll(skeleton, 'j', hourLetterOf(hourCycle)), true);
  return createPlan(context, pattern, '');
}

/** https://tc39.es/proposal-temporal/#sec-getdatetimeformat */
function getDateTimeFormat(formatter: Formatter, { required, defaults, relevant }: Purpose): Plan | null {
  const given = formatter.settings.skeleton;
  const skeleton = relevant ? selectFields(given, relevant) : given;
  if (findField(given, required)) return matchSkeleton(formatter, skeleton);
  if (relevant && findField(given, ANY_LETTERS)) return null;
  // Of two fields of one kind the later counts, so a zone name that was given replaces the default one.
  return matchSkeleton(formatter, defaults + skeleton);
}

/** The skeleton of a style's pattern, for another hour cycle. */
function changeHourCycle(pattern: string): string {
  let skeleton = '';
  mapFields(pattern, (field) => {
    if (!isOneOf(field, 'abB')) skeleton += isOneOf(field, HOUR_LETTERS) ? 'jj'.slice(0, field.length) : field;
    return '';
  });
  return skeleton;
}

/** As in ICU, a tag's hour cycle sets aside the locale's time styles for its available formats. */
function matchTimeStyle({ context, hourCycle }: Formatter, style: Style): string {
  const fields = style === 'short' ? 'mm' : style === 'medium' ? 'mmss' : 'mmssv';
  const pattern = findBestPattern(context, hourLetterOf(hourCycle) + fields, false, listCandidates(context.data, []));
  return mapFields(pattern, (field) => (isOneOf(field, 'v') ? (style === 'full' ? 'zzzz' : 'z') : field));
}

/** https://tc39.es/ecma402/#sec-date-time-style-format */
function dateTimeStyleFormat(formatter: Formatter): Plan {
  const { context, hourCycle, settings } = formatter;
  const { dateStyle, timeStyle } = settings;
  const read = (key: string, style: string | undefined): string =>
    style ? lookUpInCalendar(context.data, 'styles', `${key}.${style}`) : '';
  const date = read('date', dateStyle);
  const time =
    timeStyle && formatter.tagNamesHourCycle ? matchTimeStyle(formatter, timeStyle) : read('time', timeStyle);
  const pattern = date && time ? joinPatterns(read('join', dateStyle), time, date) : date + time;
  if (time && !findField(time, hourLetterOf(hourCycle))) return matchSkeleton(formatter, changeHourCycle(pattern));
  return createPlan(context, pattern, read('numbers', dateStyle));
}

/** https://tc39.es/proposal-temporal/#sec-adjustdatetimestyleformat */
function adjustDateTimeStyleFormat(formatter: Formatter, { required, relevant }: Purpose): Plan | null {
  const base = dateTimeStyleFormat(formatter);
  if (relevant === '') return base;
  if (!findField(base.pattern, required)) return null;
  for (const field of listFields(base.pattern)) {
    if (!isOneOf(field, relevant)) return matchSkeleton(formatter, selectFields(base.pattern, relevant));
  }
  return base;
}

export function getPlan(formatter: Formatter, purpose: Purpose): Plan | null {
  const known = formatter.plans[purpose.name];
  if (known !== undefined) return known;
  const { dateStyle, timeStyle } = formatter.settings;
  const compile = dateStyle || timeStyle ? adjustDateTimeStyleFormat : getDateTimeFormat;
  return (formatter.plans[purpose.name] = compile(formatter, purpose));
}

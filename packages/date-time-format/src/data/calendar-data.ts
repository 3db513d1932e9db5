/**
 * A locale's data for one calendar. Each calendar's table holds only what differs from the table of its base.
 * scripts/slicers/date-time-format.ts describes the tables.
 */
import { obtainSlice } from '../../../core/src/data/available.ts';
import { lookUp, readTable, type LocaleData } from '../../../core/src/data/locale-data.ts';
import { ownSection } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { append, contains, slice } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';

export type CalendarTable = 'names' | 'styles' | 'formats' | 'intervals' | 'numerals';

export interface CalendarData {
  readonly calendarId: string;
  readonly locale: LocaleData;
}

/** CLDR's patterns for calendars that name their era. */
export const GENERIC = 'generic';

/** The section of what the app has defined: names by their keys, and the patterns under "styles", all as JSON lists. */
export const DEFINED = 'defined';

/** The root locale gives these patterns of their own, which most locales leave as they are. */
const OWN_PATTERNS = ['chinese', 'dangi', 'iso8601'];

export function sectionOf(table: CalendarTable, calendarId: string): string {
  if (calendarId === 'gregory') return table;
  return calendarId === GENERIC || calendarId === 'iso8601'
    ? `${table}.${calendarId}`
    : `${table}@calendars/${calendarId}`;
}

/** The calendar that a table falls back to, or "". */
export function baseOf(table: CalendarTable, calendarId: string): string {
  if (calendarId === 'gregory') return '';
  if (contains(OWN_PATTERNS, calendarId)) return table === 'formats' || table === 'intervals' ? '' : 'gregory';
  if (calendarId !== GENERIC) return GENERIC;
  // A tie between formats goes to the nearer locale, which a format shared with the Gregorian calendar would hide.
  return table === 'formats' ? '' : 'gregory';
}

/** The root locale's part comes with the calendar's slice, so that the code need not carry it. */
export function getCalendarData(data: LocaleData, calendarId: string): CalendarData {
  const chain = slice(data.chain);
  const calendarSlice = obtainSlice('calendars', calendarId);
  if (calendarSlice) append(chain, calendarSlice.data);
  return { calendarId, locale: { id: data.id, chain } };
}

/** Gives "" for a key that the calendar does not have. */
export function lookUpInCalendar(data: CalendarData, table: CalendarTable, key: string): string {
  for (let id = data.calendarId; id !== ''; id = baseOf(table, id)) {
    const value = lookUp(data.locale, sectionOf(table, id), key);
    if (value !== undefined) return value;
  }
  return '';
}

export function readDefinedList({ locale }: CalendarData, key: string): string[] | undefined {
  const list = lookUp(locale, DEFINED, key);
  return list ? (JSON.parse(list) as string[]) : undefined;
}

/** Whether `pattern` holds a style of the app's own, which the locale's interval formats would contradict. */
export function hasDefinedStyle(data: CalendarData, pattern: string): boolean {
  for (const style of readDefinedList(data, 'styles') || []) {
    if (pattern.indexOf(style) >= 0) return true;
  }
  return false;
}

/** Decodes on every call. */
export function readCalendarTable(data: CalendarData, table: CalendarTable, id = data.calendarId): Dictionary<string> {
  if (id === '') return createDictionary();
  const entries = readCalendarTable(data, table, baseOf(table, id));
  const own = readTable(data.locale, sectionOf(table, id));
  for (const key in own) {
    if (own[key] === '') delete entries[key];
    else entries[key] = own[key];
  }
  return entries;
}

/** A table's keys, and some that it has removed: the calendar's own before its base's, the locale's before its parent's. */
export function listKeysByNearness(data: CalendarData, table: CalendarTable): string[] {
  const entries = createDictionary<string>();
  for (let id = data.calendarId; id !== ''; id = baseOf(table, id)) {
    for (const sections of data.locale.chain) decodeTable(ownSection(sections, sectionOf(table, id)) ?? '', entries);
  }
  return Object.keys(entries);
}

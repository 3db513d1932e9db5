/** The tables of all calendars, each without what packages/date-time-format/src/data/calendar-data.ts falls back to. */
import type { Sections } from '../../../packages/core/src/data/slice.ts';
import { CALENDAR_IDS } from '../../../packages/date-time-format/src/calendars/identifiers.ts';
import {
  baseOf,
  GENERIC,
  sectionOf,
  type CalendarTable,
} from '../../../packages/date-time-format/src/data/calendar-data.ts';
import type { LocaleTables } from '../../lib/slicer.ts';
import { readMain } from '../../lib/sources.ts';
import { encodeTable, type Table } from '../../lib/tables.ts';
import { listStatedSkeletons, readCalendars } from './calendar-trees.ts';
import { extractCalendarNames, extractSharedNames } from './names.ts';
import { extractNumerals } from './numerals.ts';
import { extractFormats, extractIntervals, extractStyles } from './patterns.ts';

const TABLES: readonly CalendarTable[] = ['names', 'styles', 'formats', 'intervals', 'numerals'];
const CLDR_TYPES: Table = { gregory: 'gregorian', ethioaa: 'ethiopic-amete-alem' };

/** Browsers write a plain space for the narrow no-break one. The empty value hides a key of the base. */
function subtract(table: Table, base: Table, kept: readonly string[]): Table {
  const difference: Table = {};
  for (const key in { ...base, ...table }) {
    if (table[key] !== base[key] || kept.includes(key)) difference[key] = table[key]?.replaceAll('\u202f', ' ') ?? '';
  }
  return difference;
}

export function extractCalendarTables(locale: string): LocaleTables {
  const readCalendar = readCalendars(locale);
  const gregorian = readCalendar('gregorian');
  const sharedNames = extractSharedNames(gregorian);
  const { fields } = readMain('dates', locale, 'dateFields').dates;

  function extractWhole(id: string): Record<CalendarTable, Table> {
    const type = CLDR_TYPES[id] ?? id;
    const calendar = readCalendar(type);
    const styles = extractStyles(locale, type, calendar, fields);
    const overrides = Object.keys(styles).flatMap((key) => (key.startsWith('numbers.') && styles[key]) || []);
    return {
      names: { ...sharedNames, ...extractCalendarNames(type, id === GENERIC ? gregorian : calendar, gregorian) },
      styles,
      formats: extractFormats(calendar),
      intervals: extractIntervals(locale, type, calendar),
      numerals: Object.assign({}, ...overrides.map(extractNumerals)),
    };
  }

  const wholes = new Map([GENERIC, ...CALENDAR_IDS].map((id) => [id, extractWhole(id)]));
  const tables: LocaleTables = {};
  for (const [id, whole] of wholes) {
    for (const table of TABLES) {
      // A format that a calendar repeats still wins ties against those that it only inherits.
      const kept = table === 'formats' ? listStatedSkeletons(locale, CLDR_TYPES[id] ?? id) : [];
      tables[sectionOf(table, id)] = subtract(whole[table], wholes.get(baseOf(table, id))?.[table] ?? {}, kept);
    }
  }
  return tables;
}

/** The sections that the root locale has for an opt-in calendar. They travel in the calendar's slice. */
export function extractRootSections(id: string): Sections {
  if (id === 'gregory' || id === 'iso8601') return {};
  const tables = extractCalendarTables('und');
  const names = TABLES.flatMap((table) =>
    (baseOf(table, id) === GENERIC ? [id, GENERIC] : [id]).map((layer) => sectionOf(table, layer)),
  );
  return Object.fromEntries(names.map((name) => [name, encodeTable(tables[name])]).filter(([, encoded]) => encoded));
}

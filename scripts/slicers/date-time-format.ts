/**
 * Sections of the kind "date-time-format", besides those of scripts/slicers/time-zones/names.ts. All but `locale`
 * exist for each calendar, under the names that `sectionOf` gives. Lists are joined by ";".
 *
 * | Section   | Keys                           | Values                                                           |
 * | --------- | ------------------------------ | ---------------------------------------------------------------- |
 * | locale    | ca, nu, hc, hc12               | The default calendar, digits, hour cycle and 12-hour cycle       |
 * |           | decimal, arab.minusSign        | Number symbols, by numbering system where they differ            |
 * |           | periods                        | The day period of each hour, then of noon                        |
 * |           | week                           | The first weekday from Sunday, and the days that week 1 needs    |
 * | names     | M3, c4, a5                     | The list for a pattern letter and width                          |
 * |           | era0                           | One era: abbreviated, wide and narrow                            |
 * |           | years; leap, leapM3            | The cyclic years; the patterns of leap months                    |
 * | styles    | date.full, time.full           | Patterns                                                         |
 * |           | numbers.full                   | The date pattern's numbering systems, such as "d=hanidays"       |
 * |           | join.full, range, rangeJoin, +d | How to join date and time, two dates, a date and a range, a field |
 * | formats   | A skeleton                     | Its pattern                                                      |
 * | intervals | yMd.M                          | The pattern for a skeleton and the greatest field that differs   |
 * | numerals  | A numbering system, a rule set | "base:rule" for each rule                                        |
 */
import { sliceName } from '../../packages/core/src/data/slice.ts';
import { GENERIC } from '../../packages/date-time-format/src/data/calendar-data.ts';
import { LOCALES } from '../lib/locales.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { extractCalendarTables } from './date-time-format/calendar-tables.ts';
import { defaultCalendarOf, extractPreferences } from './date-time-format/preferences.ts';
import { extractZoneNames } from './time-zones/names.ts';

function extract(locale: string): LocaleTables {
  return { locale: extractPreferences(locale), ...extractCalendarTables(locale), ...extractZoneNames(locale) };
}

function needs(locale: string): string[] {
  const calendar = defaultCalendarOf(locale);
  return calendar === 'gregory' ? [] : [sliceName('calendars', calendar)];
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({ kind: 'date-time-format', extract, needs });
  // The rest is in the calendars' slices: see `extractRootSections`.
  const embedded = Object.entries(root).filter(([name]) => !name.includes('@') && !name.endsWith(GENERIC));
  const countFromZero = LOCALES.filter((id) => !id.includes('-') && extractPreferences(id).hc12 === 'h11');
  return { slices, embedded: { 'date-time-format': { root: Object.fromEntries(embedded), countFromZero } } };
}

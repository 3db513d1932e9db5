/** The table `names`, for packages/date-time-format/src/data/names.ts. */
import { DAY_PERIODS, fallbackKeyOf } from '../../../packages/date-time-format/src/data/names.ts';
import { entriesOf, readSupplemental } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import type { Tree } from './calendar-trees.ts';

/** By the number of letters in a pattern. */
const WIDTHS = { 3: 'abbreviated', 4: 'wide', 5: 'narrow', 6: 'short' };
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const ERA_WIDTHS = ['eraAbbr', 'eraNames', 'eraNarrow'];

const MODERN_JAPANESE_ERAS = entriesOf(readSupplemental('calendarData').calendarData.japanese.eras)
  .filter(([, era]) => era._code)
  .map(([index]) => index);

function joinNames(names: readonly (string | undefined)[]): string {
  if (names.some((name) => name?.includes(';'))) throw new Error(`A name holds a semicolon: ${names.join(', ')}`);
  return names.join(';').replace(/;+$/, '');
}

/** The lists of one context, under the pattern letter and each width. */
function listWidths(letter: string, context: Tree, list: (names: Tree) => (string | undefined)[]): Table {
  const widths = Object.entries(WIDTHS).filter(([, width]) => context?.[width]);
  return Object.fromEntries(widths.map(([count, width]) => [letter + count, joinNames(list(context[width]))]));
}

function withoutFallbacks(table: Table): Table {
  return Object.fromEntries(Object.entries(table).filter(([key, names]) => names !== table[fallbackKeyOf(key)]));
}

/** Numbered keys come in their order, and the Hebrew leap year's Adar after them. */
const inOrder = (names: Tree): string[] => Object.values(names);

function extractEras(calendar: Tree, indices = Object.keys(calendar.eras?.eraAbbr ?? {})): Table {
  const namesOf = (index: string): string => joinNames(ERA_WIDTHS.map((width) => calendar.eras[width][index]));
  return Object.fromEntries(indices.filter((key) => /^\d+$/.test(key)).map((index) => [`era${index}`, namesOf(index)]));
}

function extractLeapPatterns(patterns: Tree): Table {
  return {
    ...listWidths('leapM', patterns?.format, inOrder),
    ...listWidths('leapL', patterns?.['stand-alone'], inOrder),
    leap: patterns?.numeric.all.leap,
  };
}

export function extractCalendarNames(type: string, calendar: Tree, gregorian: Tree): Table {
  const years = calendar.cyclicNameSets?.years.format.abbreviated;
  return {
    ...withoutFallbacks({
      ...listWidths('M', calendar.months.format, inOrder),
      ...listWidths('L', calendar.months['stand-alone'], inOrder),
    }),
    ...extractLeapPatterns(calendar.monthPatterns),
    ...(type === 'japanese'
      ? { ...extractEras(gregorian), ...extractEras(calendar, MODERN_JAPANESE_ERAS) }
      : extractEras(calendar)),
    years: years && joinNames(inOrder(years)),
  };
}

/** The names that all calendars take from the Gregorian one. */
export function extractSharedNames({ days, dayPeriods, quarters }: Tree): Table {
  const listDays = (names: Tree): string[] => WEEKDAYS.map((day) => names[day]);
  return withoutFallbacks({
    ...listWidths('E', days.format, listDays),
    ...listWidths('c', days['stand-alone'], listDays),
    ...listWidths('a', dayPeriods.format, (names) => DAY_PERIODS.map((period) => names[period])),
    ...listWidths('Q', quarters.format, inOrder),
    ...listWidths('q', quarters['stand-alone'], inOrder),
  });
}

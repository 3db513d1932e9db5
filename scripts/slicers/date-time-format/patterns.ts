/** The tables `styles`, `formats` and `intervals` of one calendar. */
import { parentOf } from '../../lib/locales.ts';
import { entriesOf, type Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { readCalendars, type Tree } from './calendar-trees.ts';
import { findAtTimeSource, findStyleSource } from './style-sources.ts';

const LENGTHS = ['full', 'long', 'medium', 'short'];

/** By the letter of a field: CLDR's name for its append item, and for its display name. */
const APPEND_ITEMS = {
  G: ['Era', 'era'],
  y: ['Year', 'year'],
  Q: ['Quarter', 'quarter'],
  M: ['Month', 'month'],
  w: ['Week', 'week'],
  E: ['Day-Of-Week', 'weekday'],
  d: ['Day', 'day'],
  a: ['Dayperiod', 'dayperiod'],
  H: ['Hour', 'hour'],
  m: ['Minute', 'minute'],
  s: ['Second', 'second'],
  v: ['Timezone', 'zone'],
};

/** How ICU appends a field for which CLDR has no append item. */
const DEFAULT_APPEND_ITEM = '{0} ├{2}: {1}┤';

const textOf = (leaf: Tree): string => leaf._value ?? leaf;

/** Variants, and the patterns of weeks, which depend on a plural category. */
const isPlainKey = ([key]: [string, unknown]): boolean => !key.includes('-');

/** The fallback of the interval formats is plain text, and everything else a pattern. */
function quoteLiterals(template: string): string {
  return template.replaceAll("'", "''").replace(/[A-Za-z]+/g, "'$&'");
}

export function extractStyles(locale: string, type: string, { dateTimeFormats }: Tree, fields: Json): Table {
  const source = findStyleSource(locale, type);
  const atTimeJoins = findAtTimeSource(locale, type)?.dateTimeFormats;
  const table: Table = {
    range: quoteLiterals(dateTimeFormats.intervalFormats.intervalFormatFallback),
    rangeJoin: findStyleSource(locale, 'gregorian').dateTimeFormats.medium.standard.pattern,
  };
  for (const length of LENGTHS) {
    const date = source.dateFormats[length].dateFormat.pattern;
    table[`date.${length}`] = textOf(date);
    table[`numbers.${length}`] = date._numbers;
    table[`time.${length}`] = textOf(source.timeFormats[length].timeFormat.pattern);
    table[`join.${length}`] = (atTimeJoins?.[length].atTime ?? source.dateTimeFormats[length].standard).pattern;
  }
  for (const [letter, [item, field]] of Object.entries(APPEND_ITEMS)) {
    const pattern: string = dateTimeFormats.appendItems[item] ?? DEFAULT_APPEND_ITEM;
    table[`+${letter}`] = pattern.replace('{2}', `'${fields[field].displayName}'`);
  }
  return table;
}

export function extractFormats(calendar: Tree): Table {
  const formats = entriesOf(calendar.dateTimeFormats.availableFormats).filter(isPlainKey);
  return Object.fromEntries(formats.map(([skeleton, pattern]) => [skeleton, textOf(pattern)]));
}

/** "a" and "B" are one difference. Where a skeleton has both, the nearer locale's counts, and within a locale "B". */
function chooseDayPeriodInterval(locale: string, type: string, skeleton: string, { a, B }: Tree): string {
  for (let ancestor = parentOf(locale); ancestor !== 'und'; ancestor = parentOf(ancestor)) {
    const inherited = readCalendars(ancestor)(type).dateTimeFormats.intervalFormats[skeleton];
    if (inherited?.B !== B) return B;
    if (inherited.a !== a) return a;
  }
  return B;
}

export function extractIntervals(locale: string, type: string, calendar: Tree): Table {
  const table: Table = {};
  for (const [skeleton, patterns] of entriesOf(calendar.dateTimeFormats.intervalFormats)) {
    if (skeleton.startsWith('intervalFormatFallback')) continue;
    for (const [letter, pattern] of entriesOf<string>(patterns).filter(isPlainKey)) {
      table[`${skeleton}.${letter.replace('H', 'h').replace('B', 'a')}`] = pattern;
    }
    const { a, B } = patterns;
    if (a && B) table[`${skeleton}.a`] = chooseDayPeriodInterval(locale, type, skeleton, patterns);
  }
  return table;
}

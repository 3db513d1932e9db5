/** Runs inside Hermes: times calls in a locale that the process has not used. */

/** Words that are sorted and segmented. */
type Words = readonly string[];

const TIME = 1.7e12;

const UNITS_PER_SAMPLE = 5;

function sortWords(locale: string, words: Words, options?: Intl.CollatorOptions): unknown {
  return words.slice().sort(new Intl.Collator(locale, options).compare);
}

function nameZone(locale: string, timeZone: string, timeZoneName: 'long' | 'shortGeneric'): string {
  return new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }).format(TIME);
}

function nameOf(locale: string, type: Intl.DisplayNamesType, code: string): unknown {
  return new Intl.DisplayNames(locale, { type }).of(code);
}

function formatNumber(locale: string, options: Intl.NumberFormatOptions): string {
  return new Intl.NumberFormat(locale, options).format(1234.5);
}

/** Every service, and each of its large tables. */
export const CALLS = {
  currency: (locale) => formatNumber(locale, { style: 'currency', currency: 'EUR' }),
  "currency's name": (locale) => formatNumber(locale, { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }),
  unit: (locale) => formatNumber(locale, { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }),
  date: (locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }).format(TIME),
  "zone's name": (locale) => nameZone(locale, 'Europe/Berlin', 'long'),
  "zone's city": (locale) => nameZone(locale, 'America/Sao_Paulo', 'shortGeneric'),
  'relative time': (locale) => new Intl.RelativeTimeFormat(locale).format(-3, 'day'),
  "region's name": (locale) => nameOf(locale, 'region', 'CH'),
  "language's name": (locale) => nameOf(locale, 'language', 'fr-CA'),
  "currency's display name": (locale) => nameOf(locale, 'currency', 'CHF'),
  sort: (locale, words) => sortWords(locale, words),
  search: (locale, words) => sortWords(locale, words, { usage: 'search' }),
  plural: (locale) => new Intl.PluralRules(locale).select(2),
  list: (locale, words) => new Intl.ListFormat(locale).format(words),
  duration: (locale) => new (Reflect.get(Intl, 'DurationFormat'))(locale, { style: 'long' }).format({ hours: 2 }),
  segments: (locale, words) => Array.from(new Intl.Segmenter(locale).segment(words.join(' '))),
  locale: (locale) => new Intl.Locale(locale).maximize(),
} satisfies Record<string, (locale: string, words: Words) => unknown>;

export type CallName = keyof typeof CALLS;

export interface FirstCallTimes {
  readonly milliseconds: number;
  /** For 1,000 warm currency formats. */
  readonly unitMilliseconds: number;
}

/** Gives how often the clock was read until it moved. */
function waitForTick(): number {
  let readings = 0;
  for (const start = Date.now(); Date.now() === start;) readings++;
  return readings;
}

/** The clock has whole milliseconds. What is left of the last one is told by how many readings still fit into it. */
function time(readingsPerTick: number, work: () => void): number {
  waitForTick();
  const start = Date.now();
  work();
  const left = Math.min(waitForTick() / readingsPerTick, 1);
  return Date.now() - start - left;
}

/** A sample has several units, since one is shorter than a tick. The best counts, so other work cannot lengthen it. */
function timeUnit(readingsPerTick: number): number {
  const formatter = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
  const formatAll = (): void => {
    for (let index = 0; index < UNITS_PER_SAMPLE * 1000; index++) formatter.format(index * 12.37);
  };
  return Math.min(...Array.from({ length: 3 }, () => time(readingsPerTick, formatAll))) / UNITS_PER_SAMPLE;
}

/** The calls are made in English first, so that what all locales share is not counted. */
export function timeFirstCalls(locale: string, words: Words, names: readonly CallName[]): FirstCallTimes {
  for (const name of names) CALLS[name]('en', ['pear', 'Apple', 'fig']);
  const readingsPerTick = Math.max(...Array.from({ length: 5 }, waitForTick));
  const milliseconds = time(readingsPerTick, () => names.forEach((name) => CALLS[name](locale, words)));
  return { milliseconds, unitMilliseconds: timeUnit(readingsPerTick) };
}

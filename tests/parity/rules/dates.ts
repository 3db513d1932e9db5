/** What the kinds of difference in DateTimeFormat share. */
import type { Ask, ExplainedKind, Options, Realm } from '../service.ts';
import { textOf, type Part } from './parts.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly method: string;
  readonly start: number;
  readonly end: number;
}

export type Values = readonly [string | readonly Part[] | Options];

export type Kind = ExplainedKind<Case, Values>;

/** Those of which CLDR has a pattern with "Y" for "y". Node aborts when it is asked for the parts of one. */
export const WEEK_YEAR_LOCALES = /^(ak|de-(Latn-)?CH|gd|gl|kok|ksh|my|sc|te)\b/;

export const DAY = 86_400_000;

const DATE_FIELDS = ['weekday', 'year', 'month', 'day'];
const TIME_FIELDS = ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits'];
const DATE_DEFAULTS = { year: 'numeric', month: 'numeric', day: 'numeric' };
const TIME_DEFAULTS = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

/** The options with the fields that the method adds: https://tc39.es/ecma402/#sec-createdatetimeformat */
export function withDefaults({ method, options }: Case): Options {
  const isTime = method === 'toLocaleTimeString';
  const required = isTime
    ? TIME_FIELDS
    : method === 'toLocaleDateString'
      ? DATE_FIELDS
      : [...DATE_FIELDS, ...TIME_FIELDS];
  if ([...required, 'dateStyle', 'timeStyle'].some((name) => options[name])) return options;
  return { ...options, ...(!isTime && DATE_DEFAULTS), ...((isTime || method === 'toLocaleString') && TIME_DEFAULTS) };
}

export function resolve(input: Case): Options {
  return { ...new Intl.DateTimeFormat(input.locale, withDefaults(input)).resolvedOptions() };
}

export function isRange({ method }: Case): boolean {
  return method.includes('Range');
}

export function timesOf(input: Case): number[] {
  return isRange(input) ? [input.start, input.end] : [input.start];
}

export interface Context {
  readonly input: Case;
  /** The parts for the case, or for one that differs from it. */
  readonly partsFor: (changes?: Partial<Case>) => readonly Part[];
  /** The moment that a part shows. */
  readonly timeOf: (part: Part) => number;
}

export function askForParts(input: Case, ask: Ask<Case, Values>): readonly Part[] {
  const method = isRange(input) ? 'formatRangeToParts' : 'formatToParts';
  return ask({ ...input, options: withDefaults(input), method })[0] as Part[];
}

/** For a kind that works on parts, of which a text is the values joined. */
export function byParts(
  applies: (input: Case) => boolean,
  findParts: (context: Context) => readonly Part[] | undefined,
): Kind['expect'] {
  return (input, ask) => {
    if (input.method === 'resolvedOptions' || !applies(input)) return undefined;
    // Only a pattern without "Y" has a year among its resolved options.
    if (WEEK_YEAR_LOCALES.test(input.locale) && !resolve(input).year) return undefined;
    const parts = findParts({
      input,
      partsFor: (changes) => askForParts({ ...input, ...changes }, ask),
      timeOf: ({ source }) => (source === 'endRange' ? input.end : input.start),
    });
    return parts && [input.method.endsWith('Parts') ? parts : textOf(parts)];
  };
}

/** The date in the case's calendar and zone, as Node's Temporal has it. */
export function toTemporal(input: Case, time: number): Realm {
  const { timeZone, calendar } = resolve(input);
  return (globalThis as Realm).Temporal.Instant.fromEpochMilliseconds(time)
    .toZonedDateTimeISO(timeZone)
    .withCalendar(calendar);
}

export function writeNumber(input: Case, number: number, minimumIntegerDigits = 1): string {
  const numberingSystem = resolve(input).numberingSystem as string;
  return number.toLocaleString('en', { numberingSystem, minimumIntegerDigits, useGrouping: false });
}

/** A case for `format` or, with two dates, `formatRange`. The zone is UTC unless the options name one. */
export function formatting(locale: string, options: Options, ...dates: string[]): Case {
  const [start = 0, end = start] = dates.map(Date.parse);
  return {
    locale,
    options: { timeZone: 'UTC', ...options },
    method: dates.length === 2 ? 'formatRange' : 'format',
    start,
    end,
  };
}

export function resolving(locale: string, options: Options): Case {
  return { locale, options, method: 'resolvedOptions', start: 0, end: 0 };
}

export function withOptions(input: Case, options: Options): Case {
  return { ...input, options: { ...input.options, ...options } };
}

import {
  askForParts,
  byParts,
  formatting,
  isRange,
  resolve,
  resolving,
  WEEK_YEAR_LOCALES,
  withDefaults,
  withOptions,
  writeNumber,
  type Case,
  type Context,
  type Kind,
  type Values,
  toTemporal,
} from '../rules/dates.ts';
import { mapValues, valueOf, type Part } from '../rules/parts.ts';
import { azerbaijaniWords, bestFit } from '../rules/shared-kinds.ts';
import type { Ask, Options } from '../service.ts';
import { CALENDAR_DIFFERENCES } from './calendars.ts';
import { ZONE_DIFFERENCES } from './time-zones.ts';

export type { Case, Values } from '../rules/dates.ts';

function isJapanese({ locale }: Case): boolean {
  return /^ja\b/.test(locale);
}

const HOUR = 3_600_000;
const FIRST_HOURS: Record<string, number> = { h11: 0, h12: 12, h23: 0, h24: 24 };

/** Writes the hour at which a clock starts anew as the hour cycle has it, in the width of the hour after it. */
function followHourCycle({ input, partsFor, timeOf }: Context): Part[] {
  const cycle = (input.options.hour12 === undefined && input.options.hourCycle) || resolve(input).hourCycle;
  const first = FIRST_HOURS[cycle as string];
  return mapValues(partsFor(), (part) => {
    if (part.type !== 'hour' || toTemporal(input, timeOf(part)).hour % (/h1/.test(cycle as string) ? 12 : 24) !== 0)
      return part.value;
    const next = valueOf(partsFor({ start: timeOf(part) + HOUR, end: timeOf(part) + HOUR }), 'hour')!;
    return writeNumber(input, first, [...next].length);
  });
}

/** The types of the parts that show each field. */
const PART_TYPES: Record<string, RegExp> = {
  weekday: /^weekday/,
  era: /^era/,
  year: /year/i,
  month: /^month/,
  day: /^day$/,
  dayPeriod: /^dayPeriod/,
  hour: /^hour/,
  minute: /^minute/,
  second: /^second/,
  fractionalSecondDigits: /^fractionalSecond/,
  timeZoneName: /^timeZoneName/,
};

function findHourWidth(input: Case, ask: Ask<Case, Values>): string {
  const atFive = askForParts({ ...withOptions(input, { timeZone: 'UTC' }), start: 5 * HOUR }, ask);
  return [...valueOf(atFive, 'hour')!].length === 2 ? '2-digit' : 'numeric';
}

/** Node's resolved options, with the fields that its parts show and no others. */
function listShownFields(input: Case, ask: Ask<Case, Values>): Values | undefined {
  const resolved = ask(input)[0] as Options;
  const { year, dayPeriod, dateStyle, timeStyle } = withDefaults(input);
  if (dateStyle || timeStyle) return undefined;
  if (WEEK_YEAR_LOCALES.test(input.locale) && !resolved.year) return year ? [{ ...resolved, year }] : undefined;
  const parts = askForParts(input, ask);
  const shows = (field: string): boolean => parts.some(({ type }) => PART_TYPES[field].test(type));
  const fields: Record<string, unknown> = { era: 'short', year: year ?? 'numeric', ...resolved };
  for (const field of Object.keys(PART_TYPES)) if (!shows(field)) delete fields[field];
  // AM and PM are parts of the same type, but no field.
  if (!dayPeriod) delete fields.dayPeriod;
  if (shows('hour')) fields.hour = findHourWidth(input, ask);
  else for (const name of ['hourCycle', 'hour12']) delete fields[name];
  return [fields];
}

export const DIFFERENCES: Kind[] = [
  azerbaijaniWords(formatting('az', { year: 'numeric', numberingSystem: 'arabext' }, '2026-07-01')),
  {
    kind: '`hourCycle` with the default time fields',
    why: 'The option governs the hour that `toLocaleString` adds too. Node takes from it only whether there are 12 hours or 24.',
    breaksSpec: true,
    example: { ...formatting('en', { hourCycle: 'h11' }, '2026-07-01T12:00Z'), method: 'toLocaleTimeString' },
    expect: byParts(
      (input) => withDefaults(input).hour !== input.options.hour && !input.options.hour12,
      followHourCycle,
    ),
  },
  {
    kind: 'Japanese with `hour12`',
    why: 'Japanese 12-hour clocks start at 0, which test262 requires. Node starts them at 12.',
    breaksSpec: true,
    example: formatting('ja', { hour: 'numeric', hour12: true }, '2026-07-01T12:00Z'),
    expect: (input, ask) =>
      isJapanese(input) && input.options.hour12
        ? ask(withOptions(input, { hour12: undefined, hourCycle: 'h11' }))
        : undefined,
  },
  {
    kind: 'Japanese ranges with `h12`',
    why: 'The hour cycle governs ranges too. Node starts the hours of a Japanese range at 0.',
    breaksSpec: true,
    example: formatting('ja', { hour: 'numeric', hourCycle: 'h12' }, '2026-07-01T12:00Z', '2026-07-01T14:00Z'),
    expect: byParts(
      (input) => isJapanese(input) && isRange(input) && !input.options.hour12 && resolve(input).hourCycle === 'h12',
      followHourCycle,
    ),
  },
  {
    kind: 'The fields of `resolvedOptions`',
    why: 'The spec lists exactly the fields that the pattern shows. V8 misses a short era and a Chinese year, and takes the letters of words such as "de" for fields.',
    breaksSpec: true,
    example: resolving('pt', { year: 'numeric', month: 'long' }),
    expect: (input, ask) => (input.method === 'resolvedOptions' ? listShownFields(input, ask) : undefined),
  },
  {
    kind: 'An option beside `-u-hc-`',
    why: 'In the spec, an option that overrides the keyword removes it from the locale, and one that agrees leaves it there. V8 does neither reliably, and an overridden keyword still chooses its pattern.',
    breaksSpec: true,
    example: resolving('en-u-hc-h23', { timeStyle: 'short', hour12: false }),
    expect(input, ask) {
      const { hour12, hourCycle } = input.options;
      const keyword = /-hc-(h\d\d)/.exec(input.locale)?.[1];
      if (!keyword || (hour12 === undefined && !hourCycle)) return undefined;
      if (hour12 === undefined && hourCycle === keyword) return ask(withOptions(input, { hourCycle: undefined }));
      return ask({ ...input, locale: input.locale.replace(`-hc-${keyword}`, '').replace(/-u$/, '') });
    },
  },
  ...CALENDAR_DIFFERENCES,
  ...ZONE_DIFFERENCES,
  bestFit(formatting('en-Latn-GB', {}, '2026-07-01')),
];

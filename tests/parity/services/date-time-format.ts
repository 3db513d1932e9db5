import { CALENDAR_IDS } from '../../../packages/date-time-format/src/calendars/identifiers.ts';
import type { ParityService, Random, Realm } from '../service.ts';

const METHODS = [
  'format',
  'formatToParts',
  'formatRange',
  'formatRangeToParts',
  'toLocaleString',
  'toLocaleDateString',
  'toLocaleTimeString',
] as const;

interface Case {
  readonly locale: string;
  readonly options: Record<string, unknown>;
  readonly method: (typeof METHODS)[number];
  readonly start: number;
  readonly end: number;
}

const STYLES = ['full', 'long', 'medium', 'short'];
const NUMBER = ['numeric', '2-digit'];
const TEXT = ['narrow', 'short', 'long'];
const ZONE_NAMES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];
const TIME_ZONES = [...Intl.supportedValuesOf('timeZone'), 'UTC', '+05:30', '-08:00'];

/** Those of which CLDR has a pattern with "Y" for "y". */
const WEEK_YEAR_LOCALES = /^(ak|de-CH|gd|gl|kok|ksh|my|sc|te)\b/;

const DAY = 86_400_000;
const SPANS = [1000, 60_000, 3_600_000, DAY / 2, DAY, 20 * DAY, 300 * DAY, 4000 * DAY];

function generateDate(random: Random): object {
  const main = random.options({ year: NUMBER, month: [...NUMBER, ...TEXT], day: NUMBER }, 0.75);
  return { ...main, ...random.options({ weekday: TEXT }, 0.3), ...random.options({ era: TEXT }, 0.15) };
}

function generateTime(random: Random): object {
  return {
    ...random.options({ hour: NUMBER, minute: NUMBER }, 0.85),
    ...random.options({ second: NUMBER, timeZoneName: ZONE_NAMES }, 0.35),
    ...random.options({ dayPeriod: TEXT, fractionalSecondDigits: [1, 2, 3] }, 0.12),
  };
}

function generateOptions(random: Random): Record<string, unknown> {
  const fields = random.chance(0.35)
    ? random.options({ dateStyle: STYLES, timeStyle: STYLES }, 0.7)
    : { ...(random.chance(0.7) && generateDate(random)), ...(random.chance(0.55) && generateTime(random)) };
  return {
    ...fields,
    ...random.options({ calendar: CALENDAR_IDS }, 0.3),
    ...random.options({ hourCycle: ['h11', 'h12', 'h23', 'h24'], hour12: [true, false] }, 0.12),
    ...random.options({ numberingSystem: ['latn', 'arab', 'arabext', 'deva', 'hanidec', 'thai'] }, 0.08),
    timeZone: random.pick(TIME_ZONES),
  };
}

/** Leaves out the methods that refuse the style, and parts with the week-based year, on which Node aborts. */
function pickMethod(random: Random, locale: string, options: Case['options']): Case['method'] {
  const isUsable = (method: string): boolean =>
    !(method === 'toLocaleDateString' && options.timeStyle) &&
    !(method === 'toLocaleTimeString' && options.dateStyle) &&
    !(method.endsWith('Parts') && WEEK_YEAR_LOCALES.test(locale));
  return random.pick(METHODS.filter(isUsable));
}

function showsZone({ options }: Case): boolean {
  return options.timeZoneName !== undefined || options.timeStyle === 'full' || options.timeStyle === 'long';
}

function showsOtherYear({ options, start, end }: Case): boolean {
  const isNearNewYear = (time: number): boolean =>
    new Date(time - 8 * DAY).getUTCFullYear() !== new Date(time + 8 * DAY).getUTCFullYear();
  return (options.calendar ?? 'gregory') !== 'gregory' || isNearNewYear(start) || isNearNewYear(end);
}

/** Whether Node's own Intl and Temporal give different Chinese or Korean dates for the moment. */
function disagreesWithTemporal({ calendar, timeZone }: Case['options'], time: number): boolean {
  if (calendar !== 'chinese' && calendar !== 'dangi') return false;
  const { Temporal, Intl: NativeIntl }: Realm = globalThis;
  const { monthCode, day } = Temporal.Instant.fromEpochMilliseconds(time)
    .toZonedDateTimeISO(timeZone)
    .withCalendar(calendar);
  const shown = new NativeIntl.DateTimeFormat('en', { calendar, timeZone, month: 'numeric', day: 'numeric' }).format(
    time,
  );
  return shown !== `${monthCode.replace(/M0?/, '').replace('L', 'bis')}/${day}`;
}

const service: ParityService<Case> = {
  name: 'DateTimeFormat',
  threshold: 99.5,
  generate(random, locale) {
    const start = random.integer(Date.UTC(random.chance(0.1) ? 1880 : 1970), Date.UTC(2040));
    const end = start + random.integer(0, random.pick(SPANS));
    const options = generateOptions(random);
    return { locale, options, method: pickMethod(random, locale, options), start, end };
  },
  run(realm, { locale, options, method, start, end }) {
    if (method.startsWith('toLocale')) return new realm.Date(start)[method](locale, options);
    return new realm.Intl.DateTimeFormat(locale, options)[method](start, end);
  },
  group: ({ input }) => input.method,
  describe: ({ locale, options, method, start }) =>
    `${locale} ${method} ${new Date(start).toISOString().slice(0, 10)} ${JSON.stringify(options)}`,
  explained: [
    {
      kind: 'ja with hour12',
      why: 'Japanese 12-hour clocks start at 0, which test262 requires. Node starts them at 12.',
      breaksSpec: true,
      matches: ({ input }) => input.locale === 'ja' && input.options.hour12 === true,
    },
    {
      kind: 'ja ranges with h12',
      why: 'The hour cycle governs ranges too. Node starts the hours of a Japanese range at 0.',
      breaksSpec: true,
      matches: ({ input }) =>
        input.locale === 'ja' && input.options.hourCycle === 'h12' && input.method.includes('Range'),
    },
    {
      kind: 'hourCycle with the default time fields',
      why: 'The option governs the hour that toLocaleString adds too. Node ignores it there, but for 12 or 24 hours.',
      breaksSpec: true,
      matches: ({ input: { locale, method, options } }) =>
        (method === 'toLocaleString' || method === 'toLocaleTimeString') &&
        (options.hourCycle === 'h11' ||
          options.hourCycle === 'h24' ||
          (options.hourCycle === 'h12' && locale === 'ja')) &&
        [options.hour, options.timeStyle, options.dateStyle].every((option) => option === undefined),
    },
    {
      kind: 'the era in iso8601',
      why: 'CLDR gives this calendar the Gregorian eras. Node leaves a gap where the era belongs.',
      matches: ({ input }) => input.options.calendar === 'iso8601' && input.options.era !== undefined,
    },
    {
      kind: 'Chinese and Korean months',
      why: "Months start as in Temporal, which test262 requires. ICU's astronomy is a day or a leap month off in some years.",
      matches: ({ input }) => [input.start, input.end].some((time) => disagreesWithTemporal(input.options, time)),
    },
    {
      kind: 'the week-based year',
      why: 'A few CLDR patterns have "Y" where they mean the year. ICU shows the Gregorian year of the week, in any calendar.',
      matches: ({ input }) => WEEK_YEAR_LOCALES.test(input.locale) && showsOtherYear(input),
    },
    {
      kind: 'Cuba in the winter of 2026 to 2027',
      why: "This tz release keeps Cuba on daylight time. Node's is older.",
      matches: ({ input: { options, start, end } }) =>
        options.timeZone === 'America/Havana' &&
        [start, end].some((time) => time >= Date.UTC(2026, 10) && time < Date.UTC(2027, 2, 15)),
    },
    {
      kind: 'short Korean months in cs',
      why: "CLDR's aliases lead to the Chinese calendar's months. ICU takes the Korean calendar's long names.",
      matches: ({ input: { locale, options } }) => locale === 'cs' && options.calendar === 'dangi',
    },
    {
      kind: 'a range with a day period and no hour',
      why: 'A range shows the fields that a single date shows. ICU drops the day period from some.',
      matches: ({ input: { method, options } }) =>
        method.includes('Range') && options.dayPeriod !== undefined && options.hour === undefined,
    },
    {
      kind: 'az with Arabic digits',
      why: 'Node writes the words "standart onluq kəsr" (standard decimal) before each number.',
      matches: ({ native }) => JSON.stringify(native).includes('standart'),
    },
    {
      kind: 'zone names in sr-Cyrl-ME',
      why: 'Node has them in Latin letters, amid Cyrillic text.',
      matches: ({ input }) => input.locale === 'sr-Cyrl-ME' && showsZone(input),
    },
    {
      kind: 'long dates in tok',
      why: "ICU loses part of CLDR's long pattern, and with it the day or the time.",
      matches: ({ input: { locale, options } }) =>
        locale === 'tok' && (options.month === 'long' || options.dateStyle === 'long'),
    },
  ],
};

export default service;

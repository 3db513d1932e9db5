import { CALENDAR_IDS } from '../../../packages/date-time-format/src/calendars/identifiers.ts';
import type { ParityService, Random } from '../service.ts';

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

/** Node aborts when it is asked for the parts of a pattern that has the week-based year. */
function pickMethod(random: Random, locale: string): Case['method'] {
  return random.pick(WEEK_YEAR_LOCALES.test(locale) ? METHODS.filter((name) => !name.endsWith('Parts')) : METHODS);
}

const service: ParityService<Case> = {
  name: 'DateTimeFormat',
  threshold: 99.5,
  generate(random, locale) {
    const start = random.integer(Date.UTC(random.chance(0.1) ? 1880 : 1970), Date.UTC(2040));
    const end = start + random.integer(0, random.pick(SPANS));
    const options = generateOptions(random);
    return { locale, options, method: pickMethod(random, locale), start, end };
  },
  run(realm, { locale, options, method, start, end }) {
    if (method.startsWith('toLocale')) return new realm.Date(start)[method](locale, options);
    return new realm.Intl.DateTimeFormat(locale, options)[method](start, end);
  },
  group: ({ input }) => input.method,
  explained: [],
};

export default service;

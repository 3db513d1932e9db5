import { CALENDAR_IDS } from '../../../packages/date-time-format/src/calendars/identifiers.ts';
import { entriesOf, readJson } from '../../../scripts/lib/sources.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/date-time-format.ts';
import { DAY, WEEK_YEAR_LOCALES } from '../rules/dates.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toArguments } from '../source-text.ts';

const METHODS = [
  'format',
  'formatToParts',
  'formatRange',
  'formatRangeToParts',
  'resolvedOptions',
  'toLocaleString',
  'toLocaleDateString',
  'toLocaleTimeString',
] as const;

const STYLES = ['full', 'long', 'medium', 'short'];
const NUMBER = ['numeric', '2-digit'];
const TEXT = ['narrow', 'short', 'long'];
const ZONE_NAMES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];
const TIME_ZONES = [...Intl.supportedValuesOf('timeZone'), 'UTC', '+05:30', '-08:00'];

/** The names in the tz database that stand for another zone, such as "US/Pacific". */
const ZONE_LINKS = entriesOf(readJson('tzdata/timezone-data.json').zones).flatMap(([name, zone]) =>
  typeof zone === 'string' ? name : [],
);

const NUMBERING_SYSTEMS = ['latn', 'arab', 'arabext', 'deva', 'hanidec', 'thai'];
const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'];
const KEYWORDS = { ca: CALENDAR_IDS, hc: HOUR_CYCLES, nu: NUMBERING_SYSTEMS };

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
    ...random.options({ hourCycle: HOUR_CYCLES, hour12: [true, false] }, 0.12),
    ...random.options({ numberingSystem: NUMBERING_SYSTEMS }, 0.08),
    timeZone: pickTimeZone(random),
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

function pickTimeZone(random: Random): string {
  return random.pick(random.chance(0.1) ? ZONE_LINKS : TIME_ZONES);
}

function addKeywords(random: Random, tag: string): string {
  const keywords = Object.entries(random.options(KEYWORDS, 0.06)).flat();
  return keywords.length > 0 ? `${tag}-u-${keywords.join('-')}` : tag;
}

function toDate(time: number): string {
  return `new Date('${new Date(time).toISOString().replace(/(:00)?\.000Z/, 'Z')}')`;
}

const service: ParityService<Case, Values> = {
  name: 'DateTimeFormat',
  slices: 'date-time-format',
  threshold: 99.5,
  generate(random, tag) {
    const start = random.integer(Date.UTC(random.chance(0.1) ? 1880 : 1970), Date.UTC(2040));
    const end = start + random.integer(0, random.pick(SPANS));
    const options = generateOptions(random);
    return { locale: addKeywords(random, tag), options, method: pickMethod(random, tag, options), start, end };
  },
  calls({ locale, options, method, start, end }) {
    if (method.startsWith('toLocale')) return [`${toDate(start)}.${method}(${toArguments(locale, options)})`];
    const times = method === 'resolvedOptions' ? [] : method.includes('Range') ? [start, end] : [start];
    return [`${construct('DateTimeFormat', locale, options)}.${method}(${times.map(toDate).join(', ')})`];
  },
  group: ({ method }) => method,
  explained: DIFFERENCES,
};

export default service;

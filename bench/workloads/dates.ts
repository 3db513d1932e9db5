import { callSites, SITE_LOCALES } from '../call-sites.ts';
import { inputs, instant } from '../inputs.ts';
import type { Call, Icu4x, Workload } from '../workload.ts';

const SHORT_DATE = { timeZone: 'UTC' } as const;
const FULL = { dateStyle: 'full', timeStyle: 'long', timeZone: 'America/New_York' } as const;
const MEDIUM = { year: 'numeric', month: 'short', day: 'numeric', timeZone: 'Europe/Berlin' } as const;
const DAY = 86_400_000;

const SITE_OPTIONS: readonly Intl.DateTimeFormatOptions[] = [
  SHORT_DATE,
  MEDIUM,
  { dateStyle: 'long', timeZone: 'America/New_York' },
  { weekday: 'long', month: 'long', day: 'numeric', timeZone: 'Europe/Berlin' },
  { year: 'numeric', month: 'long', timeZone: 'UTC' },
  { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit', timeZone: 'Asia/Tokyo' },
];

function withInstants(use: (time: number, index: number) => unknown): Call {
  const times = inputs(instant);
  return (index) => use(times[index], index);
}

function formatting(locale: string, options: Intl.DateTimeFormatOptions): Call {
  const formatter = new Intl.DateTimeFormat(locale, options);
  const times = inputs(instant);
  return (index) => formatter.format(times[index]);
}

/** ICU4X has no rules of time zones, so UTC is the one zone in which it can format an instant. */
function shortDateInIcu4x({ DateFormatter, DateTimeLength, IsoDate, Locale, YearStyle }: typeof Icu4x): Call {
  const formatter = DateFormatter.createYmd(Locale.fromString('en'), DateTimeLength.Short, null, YearStyle.Full);
  const epoch = new IsoDate(1970, 1, 1).rataDie;
  return withInstants((time) => formatter.formatIso(IsoDate.fromRataDie(epoch + BigInt(Math.floor(time / DAY)))));
}

export const workloads: Workload[] = [
  {
    name: 'short date',
    job: 'formatting',
    isCharted: true,
    prepare: () => formatting('en', SHORT_DATE),
    prepareIcu4x: shortDateInIcu4x,
  },
  { name: 'full date and time in a zone', job: 'formatting', isCharted: true, prepare: () => formatting('de', FULL) },
  {
    name: 'new DateTimeFormat, then format',
    job: 'constructing',
    isCharted: true,
    locales: SITE_LOCALES,
    prepare() {
      const [sites, times] = [callSites(SITE_OPTIONS), inputs(instant)];
      return (index) => new Intl.DateTimeFormat(sites[index].locale, sites[index].options).format(times[index]);
    },
  },
  {
    name: 'Date#toLocaleDateString',
    job: 'constructing',
    locales: SITE_LOCALES,
    prepare() {
      const [sites, times] = [callSites(SITE_OPTIONS), inputs(instant)];
      return (index) => new Date(times[index]).toLocaleDateString(sites[index].locale, sites[index].options);
    },
  },
  {
    name: 'date parts',
    job: 'formatting',
    prepare() {
      const formatter = new Intl.DateTimeFormat('de', FULL);
      return withInstants((time) => formatter.formatToParts(time));
    },
  },
  {
    name: 'date range',
    job: 'formatting',
    prepare() {
      const formatter = new Intl.DateTimeFormat('en', MEDIUM);
      return withInstants((time, index) => formatter.formatRange(time, time + index * DAY));
    },
  },
];

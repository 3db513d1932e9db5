import { inputs, instant } from '../inputs.ts';
import type { Call, Workload } from '../workload.ts';

const SHORT_DATE = { timeZone: 'UTC' } as const;
const FULL = { dateStyle: 'full', timeStyle: 'long', timeZone: 'America/New_York' } as const;
const MEDIUM = { year: 'numeric', month: 'short', day: 'numeric', timeZone: 'Europe/Berlin' } as const;
const DAY = 86_400_000;

function withInstants(use: (time: number, index: number) => unknown): Call {
  const times = inputs(instant);
  return (index) => use(times[index], index);
}

function formatting(locale: string, options: Intl.DateTimeFormatOptions): Call {
  const formatter = new Intl.DateTimeFormat(locale, options);
  const times = inputs(instant);
  return (index) => formatter.format(times[index]);
}

export const workloads: Workload[] = [
  { name: 'short date', hasTargets: true, prepare: () => formatting('en', SHORT_DATE) },
  { name: 'full date and time in a zone', hasTargets: true, prepare: () => formatting('de', FULL) },
  {
    name: 'new DateTimeFormat, then format',
    hasTargets: true,
    prepare: () => withInstants((time) => new Intl.DateTimeFormat('en', MEDIUM).format(time)),
  },
  {
    name: 'Date#toLocaleDateString',
    prepare: () => withInstants((time) => new Date(time).toLocaleDateString('de', MEDIUM)),
  },
  {
    name: 'date parts',
    prepare() {
      const formatter = new Intl.DateTimeFormat('de', FULL);
      return withInstants((time) => formatter.formatToParts(time));
    },
  },
  {
    name: 'date range',
    prepare() {
      const formatter = new Intl.DateTimeFormat('en', MEDIUM);
      return withInstants((time, index) => formatter.formatRange(time, time + index * DAY));
    },
  },
];

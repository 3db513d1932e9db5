import { ACCENTED_LATIN, inputs, word } from '../inputs.ts';
import type { GrowthCase, Workload } from '../workload.ts';

const REGIONS = ['AR', 'BR', 'CH', 'DE', 'EG', 'FR', 'GB', 'IN', 'JP', 'KE', 'MX', 'NZ', 'PL', 'SE', 'US', 'ZA'];
const LANGUAGES = ['ar', 'de', 'en', 'es', 'fi', 'fr', 'hi', 'ja', 'pt', 'ru', 'sw', 'zh'];

export const workloads: Workload[] = [
  {
    name: 'relative time',
    hasTargets: true,
    prepare() {
      const formatter = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
      const units = ['second', 'minute', 'hour', 'day', 'month'] as const;
      const times = inputs((random) => ({ value: random.integer(-60, 60), unit: random.pick(units) }));
      return (index) => formatter.format(times[index].value, times[index].unit);
    },
  },
  {
    name: 'list',
    prepare() {
      const formatter = new Intl.ListFormat('en');
      const lists = inputs((random) => random.list(random.integer(2, 5), () => word(random, ACCENTED_LATIN)));
      return (index) => formatter.format(lists[index]);
    },
  },
  {
    name: 'duration',
    prepare() {
      const formatter = new Intl.DurationFormat('de', { style: 'long' });
      const durations = inputs((random) => ({
        hours: random.integer(0, 30),
        minutes: random.integer(0, 59),
        seconds: random.integer(1, 59),
      }));
      return (index) => formatter.format(durations[index]);
    },
  },
  {
    name: 'display name of a region',
    prepare() {
      const names = new Intl.DisplayNames('de', { type: 'region' });
      const codes = inputs((random) => random.pick(REGIONS));
      return (index) => names.of(codes[index]);
    },
  },
  {
    name: 'display name of a language with a region',
    prepare() {
      const names = new Intl.DisplayNames('de', { type: 'language' });
      const codes = inputs((random) => `${random.pick(LANGUAGES)}-${random.pick(REGIONS)}`);
      return (index) => names.of(codes[index]);
    },
  },
  {
    name: 'new Locale, then maximize',
    prepare() {
      const tags = inputs((random) => `${random.pick(LANGUAGES)}-${random.pick(REGIONS)}`);
      return (index) => new Intl.Locale(tags[index]).maximize().toString();
    },
  },
];

export const growth: GrowthCase[] = [
  {
    name: 'format a list to parts',
    size: 50_000,
    prepare(size) {
      const formatter = new Intl.ListFormat('en');
      const list = Array.from({ length: size }, (_, index) => `item ${index}`);
      return () => formatter.formatToParts(list);
    },
  },
  {
    name: 'negotiate a list of locales',
    size: 1000,
    prepare(size) {
      const locales = Array.from({ length: size }, (_, index) => `de-x-${index.toString(36)}`);
      return () => Intl.NumberFormat.supportedLocalesOf(locales);
    },
  },
];

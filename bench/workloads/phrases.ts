import { ACCENTED_LATIN, inputs, word } from '../inputs.ts';
import type { GrowthCase, Workload } from '../workload.ts';

const REGIONS = ['AR', 'BR', 'CH', 'DE', 'EG', 'FR', 'GB', 'IN', 'JP', 'KE', 'MX', 'NZ', 'PL', 'SE', 'US', 'ZA'];
const LANGUAGES = ['ar', 'de', 'en', 'es', 'fi', 'fr', 'hi', 'ja', 'pt', 'ru', 'sw', 'zh'];

const makeLists = (): string[][] =>
  inputs((random) => random.list(random.integer(2, 5), () => word(random, ACCENTED_LATIN)));
const makeRegions = (): string[] => inputs((random) => random.pick(REGIONS));
const makeTags = (): string[] => inputs((random) => `${random.pick(LANGUAGES)}-${random.pick(REGIONS)}`);

export const workloads: Workload[] = [
  {
    name: 'relative time',
    job: 'formatting',
    isCharted: true,
    prepare() {
      const formatter = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
      const units = ['second', 'minute', 'hour', 'day', 'month'] as const;
      const times = inputs((random) => ({ value: random.integer(-60, 60), unit: random.pick(units) }));
      return (index) => formatter.format(times[index].value, times[index].unit);
    },
  },
  {
    name: 'list',
    job: 'formatting',
    prepare() {
      const formatter = new Intl.ListFormat('en');
      const lists = makeLists();
      return (index) => formatter.format(lists[index]);
    },
    prepareIcu4x({ ListFormatter, ListLength, Locale }) {
      const formatter = ListFormatter.createAndWithLength(Locale.fromString('en'), ListLength.Wide);
      const lists = makeLists();
      return (index) => formatter.format(lists[index]);
    },
  },
  {
    name: 'duration',
    job: 'formatting',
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
    job: 'formatting',
    prepare() {
      const names = new Intl.DisplayNames('de', { type: 'region' });
      const codes = makeRegions();
      return (index) => names.of(codes[index]);
    },
    prepareIcu4x({ Locale, RegionDisplayNames }) {
      const names = new RegionDisplayNames(Locale.fromString('de'), {});
      const codes = makeRegions();
      return (index) => names.of(codes[index]);
    },
  },
  {
    name: 'display name of a language with a region',
    job: 'formatting',
    prepare() {
      const names = new Intl.DisplayNames('de', { type: 'language' });
      const codes = makeTags();
      return (index) => names.of(codes[index]);
    },
    prepareIcu4x({ Locale, LocaleDisplayNamesFormatter }) {
      const names = new LocaleDisplayNamesFormatter(Locale.fromString('de'), {});
      const codes = makeTags();
      return (index) => names.of(Locale.fromString(codes[index]));
    },
  },
  {
    name: 'new Locale, then maximize',
    prepare() {
      const tags = makeTags();
      return (index) => new Intl.Locale(tags[index]).maximize().toString();
    },
    prepareIcu4x({ Locale, LocaleExpander }) {
      const [expander, tags] = [LocaleExpander.createExtended(), makeTags()];
      return (index) => {
        const locale = Locale.fromString(tags[index]);
        expander.maximize(locale);
        return locale.toString();
      };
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

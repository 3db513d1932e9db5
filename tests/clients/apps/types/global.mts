// With `intl402/global`, the global Intl has all that the package has, and each type stands for the other.
import 'intl402/global';
import 'intl402/global.js';
import * as own from 'intl402';

type Services = keyof typeof own & Capitalize<string>;
type OwnInstances = { [Name in Services]: InstanceType<(typeof own)[Name]> };
type GlobalInstances = { [Name in Services]: InstanceType<(typeof Intl)[Name]> };

export const toGlobal = (instances: OwnInstances): GlobalInstances => instances;
export const toOwn = (instances: GlobalInstances): OwnInstances => instances;

const duration: Intl.DurationFormat = new Intl.DurationFormat('de', { style: 'digital', fractionalDigits: 2 });
const locale = new Intl.Locale('de', { firstDayOfWeek: 7, variants: '1996' });
const plurals = new Intl.PluralRules('fr', { notation: 'compact', roundingMode: 'floor' });

export const texts: (string | undefined)[] = [
  duration.format({ hours: 1 }),
  duration.format('PT1H'),
  duration.formatToParts({ hours: 1 })[0].unit,
  locale.getTextInfo().direction,
  locale.maximize().getTimeZones()?.[0],
  locale.variants,
  locale.firstDayOfWeek,
  plurals.selectRange(1, 2n),
  plurals.resolvedOptions().notation,
  new Intl.NumberFormat('de', { useGrouping: 'min2', roundingIncrement: 5 }).formatRange('1.5', 2),
  new Intl.DateTimeFormat('de', { fractionalSecondDigits: 3 }).formatRange(0, new Date()),
  new Intl.RelativeTimeFormat('de', { numberingSystem: 'arab' }).format(1, 'day'),
  new Intl.ListFormat('de').format(['a']),
  new Intl.Segmenter('de').segment('a').containing(0)?.segment,
  new Intl.Collator('de', {} as own.CollatorOptions).resolvedOptions().collation,
  Intl.supportedValuesOf('unit')[0],
  Intl.getCanonicalLocales(locale)[0],
];
export const week: Intl.WeekInfo = locale.getWeekInfo();

// What a mock of `resolvedOptions` must return is still TypeScript's own type.
export const mocked: ReturnType<Intl.DateTimeFormat['resolvedOptions']> = {} as Intl.ResolvedDateTimeFormatOptions;

// @ts-expect-error -- the types are not `any`
new Intl.DurationFormat('de', { style: 'clock' }).format({ hours: 1 });
// @ts-expect-error -- nothing beyond ECMA-402 is declared
export type Beyond = typeof Intl.StringSearch;

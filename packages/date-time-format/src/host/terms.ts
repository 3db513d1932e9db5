/** When the host's DateTimeFormat may serve, and what it must be told. */
import { countFromZero } from '../../../../data/embedded/date-time-format.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { changeOptions, showsDigits } from '../../../core/src/host/host-options.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import { requireLanguageTag } from '../../../core/src/locales/language-tag.ts';
import type { DateTimeFormatSlots } from '../initialize.ts';
import { guardParts } from './word-cutter.ts';
import { borrowInZone } from './zone-terms.ts';

/** None of these has a default. A host that ignores one prints its plain date. */
const YOUNG_OPTIONS = ['dateStyle', 'timeStyle', 'dayPeriod', 'fractionalSecondDigits'];

/** 15:00 UTC on 1 January 1970. */
const AFTERNOON = 54e6;

function print(Host: HostService, locale: string | undefined, options: Options): string {
  return new Host(locale, changeOptions(options, { timeZone: 'UTC' })).format(AFTERNOON) as string;
}

function printsOption(Host: HostService, name: string, value: unknown): unknown {
  return askOnce(name, () => print(Host, 'en', { [name]: value }) !== print(Host, 'en', {}));
}

/** Beside a style, iOS keeps the locale's usual clock. */
function showsClock(Host: HostService, locale: string | undefined, { hour12, hourCycle, timeStyle }: Options): boolean {
  const cycle = String(hourCycle ?? (locale && requireLanguageTag(locale).keywords.hc) ?? '');
  if (!timeStyle || (hour12 === undefined && !cycle)) return true;
  const text = print(Host, locale, { timeStyle: 'short', hour12, hourCycle, numberingSystem: 'latn' });
  return text.indexOf((hour12 ?? cycle.charAt(1) === '1') ? '3' : '15') >= 0;
}

/** Until 2023, `hour12` kept the way in which the locale's usual clock counts: "24:12" in English, "0:12" in German. */
function correctHourCycle({ locale, hourCycle }: { locale: string; hourCycle?: string }): string | undefined {
  if (hourCycle === 'h24') return 'h23';
  return hourCycle === 'h11' && !contains(countFromZero, locale.split('-')[0]) ? 'h12' : undefined;
}

export function borrow(
  Host: HostService,
  locale: string | undefined,
  given: Options,
  own: DateTimeFormatSlots,
): HostService {
  for (const name of YOUNG_OPTIONS) {
    if (given[name] !== undefined && !printsOption(Host, name, given[name])) return undefined;
  }
  const { numberingSystem } = given;
  const printYear = (calendar?: string): string => print(Host, locale, { year: 'numeric', calendar, numberingSystem });
  if (!showsDigits(locale, given, () => printYear('gregory')) || !showsClock(Host, locale, given)) return undefined;

  return borrowInZone(Host, given, own, (options) => {
    let formatter = new Host(locale, options);
    const hourCycle = options.hour12 === undefined ? undefined : correctHourCycle(formatter.resolvedOptions());
    if (hourCycle) formatter = new Host(locale, changeOptions(options, { hour12: undefined, hourCycle }));
    return guardParts(Host, formatter, own.formatter, printYear);
  });
}

export const terms: Terms<DateTimeFormatSlots> = { borrow, keyOf: ({ timeZone }) => timeZone.cacheKey };

/** When the host's DateTimeFormat may serve, and what it must be told. */
import { countFromZero } from '../../../../data/embedded/date-time-format.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { changeOptions, createEffectTest } from '../../../core/src/host/host-options.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import type { DateTimeFormatSlots } from '../initialize.ts';
import { borrowInZone } from './zone-terms.ts';

/** None of these has a default. A host that ignores one prints its plain date. */
const printsOptions = createEffectTest(
  { dateStyle: '', timeStyle: '', dayPeriod: '', fractionalSecondDigits: '' },
  (Host, options) => new Host('en', options).format(0) as string,
);

/** The host must print the digits that were asked for, which iOS does not for dates. */
function hasDigits(Host: HostService, locale: string | undefined, numberingSystem: string): boolean {
  const printDay = (tag: string | undefined): unknown =>
    new Host(tag, { day: 'numeric', calendar: 'gregory', numberingSystem }).format(0);
  const inEnglish = String(printDay('en'));
  return (numberingSystem === 'latn') === !!+inEnglish && String(printDay(locale)).indexOf(inEnglish) >= 0;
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
  const { numberingSystem } = own.formatter.context;
  if (!printsOptions(Host, given)) return undefined;
  if (given.numberingSystem === numberingSystem && !hasDigits(Host, locale, numberingSystem)) return undefined;

  return borrowInZone(Host, given, own, (options) => {
    const formatter = new Host(locale, options);
    const hourCycle = options.hour12 === undefined ? undefined : correctHourCycle(formatter.resolvedOptions());
    return hourCycle ? new Host(locale, changeOptions(options, { hour12: undefined, hourCycle })) : formatter;
  });
}

export const terms: Terms<DateTimeFormatSlots> = { borrow, keyOf: ({ timeZone }) => timeZone.cacheKey };

/** When the host's DateTimeFormat may serve, and what it must be told. */
import { countFromZero } from '../../../../data/embedded/date-time-format.ts';
import { registry } from '../../../core/src/data/registry.ts';
import type { Slice } from '../../../core/src/data/slice.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { changeOptions, createEffectTest } from '../../../core/src/host/host-options.ts';
import type { HostService } from '../../../core/src/host/lenders.ts';
import { hostFails } from '../../../core/src/host/probe.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import { showsZoneName, type DateTimeFormatSlots } from '../initialize.ts';
import { getChosenTimeZone } from '../time-zones/chosen-zone.ts';
import { createHostFormatter } from '../time-zones/host-offsets.ts';
import { hostHasOlderRules } from '../time-zones/host-rules.ts';
import { UTC, type TimeZone } from '../time-zones/index.ts';
import { createShiftedFormatter } from './shifted-formatter.ts';

/** None of these has a default. A host that ignores one prints its plain date. */
const printsOptions = createEffectTest(
  { dateStyle: '', timeStyle: '', dayPeriod: '', fractionalSecondDigits: '' },
  (Host, options) => new Host('en', options).format(0) as string,
);

const outdatedZones = createCache<boolean>(512);

/** Whether the host lacks a zone that this package has, or has older rules for it. */
function isOutdated(Host: HostService, { id, place, missing }: TimeZone): boolean {
  if (missing !== undefined || place === UTC.place) return false;
  const judge = (): boolean =>
    place ? hostHasOlderRules({ id, data: place.sections }, Host) : !createHostFormatter(Host, id);
  return outdatedZones.get(id) ?? outdatedZones.set(id, judge());
}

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
  { formatter: { settings, context }, timeZone }: DateTimeFormatSlots,
): HostService {
  const { numberingSystem } = context;
  if (!printsOptions(Host, given)) return undefined;
  if (given.numberingSystem === numberingSystem && !hasDigits(Host, locale, numberingSystem)) return undefined;

  const shifts = !showsZoneName(settings) && settings.skeleton.indexOf('O') < 0 && isOutdated(Host, timeZone);
  const zoneName = shifts ? 'UTC' : (given.timeZone ?? getChosenTimeZone());
  const options = zoneName === given.timeZone ? given : changeOptions(given, { timeZone: zoneName });
  let formatter = new Host(locale, options);
  const hourCycle = options.hour12 === undefined ? undefined : correctHourCycle(formatter.resolvedOptions());
  if (hourCycle) formatter = new Host(locale, changeOptions(options, { hour12: undefined, hourCycle }));
  return shifts ? createShiftedFormatter(formatter, timeZone) : formatter;
}

export const terms: Terms<DateTimeFormatSlots> = { borrow, keyOf: ({ timeZone }) => timeZone.id };

/** Whether the slice has a zone that the host lacks, or newer rules for one. */
export function surpassesHost(slice: Slice): boolean {
  const Host = registry.host.DateTimeFormat;
  return slice.kind === 'time-zones' && hostFails('DateTimeFormat', [], () => !hostHasOlderRules(slice, Host));
}

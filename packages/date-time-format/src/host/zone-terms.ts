/** Which side's zone rules a host's DateTimeFormat shows. */
import { defaultTimeZone, registry } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { defineHidden, defineValue } from '../../../core/src/es5/records.ts';
import { changeOptions } from '../../../core/src/host/host-options.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import { showsZoneName, type DateTimeFormatSlots } from '../initialize.ts';
import { glanceAtDevice } from '../time-zones/device.ts';
import { createHostFormatter } from '../time-zones/host-offsets.ts';
import { isHostAsNew, knowsLastChange } from '../time-zones/host-rules.ts';
import { isDeviceZone } from '../time-zones/host-zone.ts';
import { toResolvedName } from '../time-zones/link-names.ts';
import { listZoneSlices } from '../time-zones/zone-slices.ts';
import { findTimeZone, type TimeZone } from '../time-zones/zone.ts';
import { createCorrectedFormatter, createShiftedFormatter } from './shifted-formatter.ts';

/** Whether the host lacks a loaded zone or an offset, or has older rules for the zone. */
function isOutdated(Host: HostService, { id, cacheKey, place }: TimeZone): boolean {
  return !askOnce(`zone ${cacheKey}`, () => {
    const formatter = createHostFormatter(Host, id);
    return formatter && (!place?.release || isHostAsNew(Host, place.sections) || knowsLastChange(formatter, place));
  });
}

/** The formatter that `open` gives, in the zone and with the rules of `own`. */
export function borrowInZone(
  Host: HostService,
  given: Options,
  { formatter: { settings }, timeZone }: DateTimeFormatSlots,
  open: (options: Options) => HostService,
): HostService {
  const openIn = (zoneName: unknown): HostService =>
    open(zoneName === given.timeZone ? given : changeOptions(given, { timeZone: zoneName }));
  const asked = given.timeZone ?? (defaultTimeZone.chosen || undefined);
  const isDevices = isDeviceZone(timeZone);
  // An older host may know its own zone only by a former name.
  const name = (asked && isDevices && glanceAtDevice().name) || asked;
  const { place, missing, primary } = timeZone;
  const showsZone = showsZoneName(settings) || settings.skeleton.indexOf('O') >= 0;
  // Shifting is right in any case, and so saves the calls that would judge an older host's rules for this zone.
  const mayDiffer = (): boolean =>
    (!showsZone && !(place?.release && isHostAsNew(Host, place.sections))) || isOutdated(Host, timeZone);
  let formatter: HostService;
  if (isDevices || missing !== undefined || primary === 'UTC' || !mayDiffer()) formatter = openIn(name);
  else if (showsZone) formatter = createCorrectedFormatter(openIn(name), timeZone, openIn);
  else formatter = createShiftedFormatter(openIn('UTC'), timeZone);

  // Hosts differ in what they call a link. The app never sees this object.
  const resolveByHost = formatter.resolvedOptions as () => object;
  defineHidden(formatter, 'resolvedOptions', () => {
    const options = resolveByHost.call(formatter);
    defineValue(options, 'timeZone', toResolvedName(timeZone));
    return options;
  });
  return formatter;
}

/** Whether a zone is at hand that the host lacks, or newer rules for one. */
export function exceedsHost(): boolean {
  const Host = registry.host.DateTimeFormat;
  for (const { id, data } of listZoneSlices()) {
    const zone = id === 'all' ? undefined : findTimeZone(id);
    if (zone ? isOutdated(Host, zone) : !isHostAsNew(Host, data)) return true;
  }
  return false;
}

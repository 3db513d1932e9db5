/** The device's time zone: https://tc39.es/ecma262/#sec-systemtimezoneidentifier */
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { lenders, registry } from '../../../core/src/data/registry.ts';
import { borrowDeviceZone } from './borrowed-zones.ts';
import { offsetByDate } from './date-offsets.ts';
import { getDevice, glanceAtDevice, isShownByDate, isStillAt, type Device } from './device.ts';
import { currentYear, describePast } from './guess.ts';
import { createGuessedZone, isConfirmedByDate } from './guessed-zone.ts';
import { rememberOffsets } from './host-offsets.ts';
import { getAvailableNamedTimeZoneIdentifier, toPrimaryIdentifier } from './identifiers.ts';
import { startOfYear, type OffsetFinder } from './offsets.ts';
import { createUnloadedZone, findTimeZone, timeZoneError, withOffsets, type TimeZone } from './zone.ts';

function asDeviceZone(zone: TimeZone, id: string, offsetAt: OffsetFinder): TimeZone {
  return withOffsets(zone, id, offsetAt, `device ${id} ${zone.cacheKey}`);
}

/** Whether the zone has the device's rules, which are also those of the host's Intl. */
export function isDeviceZone({ cacheKey }: TimeZone): boolean {
  return cacheKey.indexOf('device ') === 0;
}

/** The offsets are `Date`'s. Those of `zone` serve once the device has left it, and where `Date` has missed a move. */
function followDate(device: Device, zone: TimeZone): OffsetFinder {
  const { offsetAt, place } = zone;
  return rememberOffsets((epochMs) => {
    const offset = offsetByDate(epochMs);
    return (place && offset === offsetAt(epochMs)) || isShownByDate(device, zone) ? offset : offsetAt(epochMs);
  });
}

function chooseZone(device: Device): TimeZone {
  const { name, isNamedByIntl } = device;
  const loaded = name === '' ? undefined : findTimeZone(name);
  if (name === '' || (loaded && !isNamedByIntl && !isConfirmedByDate(loaded))) {
    return createGuessedZone((id) => (device.guess = { id, past: describePast() }));
  }
  const known = loaded || (isNamedByIntl && borrowDeviceZone(name));
  if (known) return asDeviceZone(known, known.primary, followDate(device, known));
  const byDate = createUnloadedZone(name, offsetByDate);
  if (device.mayBeStale) reportMissingData('time-zone', byDate.missing!, 'DateTimeFormat');
  return asDeviceZone(byDate, byDate.primary, offsetByDate);
}

/** The zone that the device names, or else one that agrees with it. Its offsets are those of `Date#getHours`. */
export function getHostTimeZone(device = getDevice()): TimeZone {
  const { choice } = device;
  const lender = lenders.DateTimeFormat;
  if (choice && choice.revision === registry.revision && choice.lender === lender) return choice.zone;
  return (device.choice = { zone: chooseZone(device), revision: registry.revision, lender }).zone;
}

/** `zone`, with the device's rules if the device is in it. */
export function withDeviceRules(zone: TimeZone): TimeZone {
  const device = glanceAtDevice();
  const { guess } = device;
  if ((guess ? guess.id : device.primary) !== zone.primary) return zone;
  if (!guess) {
    const { offsetAt } = getHostTimeZone(device);
    // The search takes over where `Date` does not bear out the variable TZ.
    return offsetAt === offsetByDate ? zone : asDeviceZone(zone, zone.id, offsetAt);
  }
  // A guess may be a neighbour of the true zone, with another past.
  const since = startOfYear(currentYear());
  const byDate = followDate(device, zone);
  return asDeviceZone(zone, zone.id, (epochMs) => (epochMs < since ? zone.offsetAt : byDate)(epochMs));
}

/** The device's zone, whose data is not loaded, if `name` is one of its names. */
export function findHostTimeZone(name: string): TimeZone | undefined {
  const device = getDevice();
  const identifier = getAvailableNamedTimeZoneIdentifier(name)?.identifier ?? name;
  if (name === '' || toPrimaryIdentifier(name) !== device.primary) return undefined;
  const zone = getHostTimeZone(device);
  if (zone.offsetAt !== offsetByDate) return asDeviceZone(zone, identifier, zone.offsetAt);
  return asDeviceZone(zone, identifier, (epochMs) => {
    if (isStillAt(device)) return offsetByDate(epochMs);
    reportMissingData('time-zone', zone.missing!, 'DateTimeFormat');
    throw timeZoneError(name);
  });
}

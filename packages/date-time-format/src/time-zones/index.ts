/** Choosing a time zone: the steps of https://tc39.es/ecma402/#sec-createdatetimeformat, and the default. */
import { announceDefault, overrideHost } from '../../../core/src/data/changes.ts';
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { defaultTimeZone, lenders, registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { borrowTimeZone } from './borrowed-zones.ts';
import { identifierFromDeviceName } from './device-names.ts';
import { findHostTimeZone, getHostTimeZone, withDeviceRules } from './host-zone.ts';
import { findTimeZone, timeZoneError, type TimeZone } from './zone.ts';

export { UTC, type TimeZone } from './zone.ts';

/** Reports a zone whose data is not loaded. */
export function reportMissingZone({ missing }: TimeZone): void {
  if (missing !== undefined) reportMissingData('time-zone', missing, 'DateTimeFormat');
}

export function resolveTimeZone(name: string): TimeZone {
  const loaded = findTimeZone(name);
  // An unforced install makes the entry even on an engine that has nothing to lend.
  if (loaded) return loaded.place?.release && 'DateTimeFormat' in lenders ? withDeviceRules(loaded) : loaded;
  // What `resolvedOptions` reported for the device must be accepted, though its data is not loaded.
  const zone = findHostTimeZone(name);
  if (zone) return zone;
  const borrowed = borrowTimeZone(name);
  if (!borrowed) throw timeZoneError(name);
  // The host may have taken a name of its own, such as "JST", for a zone that is loaded.
  const found = (borrowed.id !== name && findTimeZone(borrowed.id)) || borrowed;
  reportMissingZone(found);
  return found;
}

export function getDefaultTimeZone(): TimeZone {
  return defaultTimeZone.chosen === '' ? getHostTimeZone() : resolveTimeZone(defaultTimeZone.chosen);
}

/** A server may set the default for each request. */
const identifiers = /* @__PURE__ */ createCache<string | undefined>(32, registry);

function identify(name: string): string | undefined {
  return identifiers.get(name) ?? identifiers.set(name, identifierFromDeviceName(name)) ?? borrowTimeZone(name)?.id;
}

/**
 * Sets the zone that is used when none is asked for. It takes any name that a device reports, such as
 * "Asia/Calcutta", "GMT+05:30" or "India Standard Time". The zone's data may be loaded before or after.
 * Without an argument, the default is the host's again.
 */
export function setDefaultTimeZone(timeZone?: string): void {
  const name = timeZone === undefined ? undefined : toString(timeZone);
  const identifier = name === undefined ? '' : identify(name);
  if (identifier === undefined) throw timeZoneError(name!);
  if (identifier === defaultTimeZone.chosen) return;
  defaultTimeZone.chosen = identifier;
  overrideHost('date-time-format');
  announceDefault();
}

/** Choosing a time zone: the steps of https://tc39.es/ecma402/#sec-createdatetimeformat, and the default. */
import { registry, sharedState } from '../../../core/src/data/registry.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { identifierFromDeviceName } from './device-names.ts';
import { getHostTimeZone } from './host-zone.ts';
import { findTimeZone, timeZoneError, type TimeZone } from './zone.ts';

export { UTC, type TimeZone } from './zone.ts';

const state = sharedState('default-time-zone', { chosen: '' });

/** As Temporal has amended the spec, a link keeps its own name. */
export function resolveTimeZone(name: string): TimeZone {
  const zone = findTimeZone(name);
  if (zone) return zone;
  // What `resolvedOptions` reported must be accepted, though its data is not loaded.
  const hostZone = getHostTimeZone();
  if (hostZone.id === name) return hostZone;
  throw timeZoneError(name);
}

export function getDefaultTimeZone(): TimeZone {
  return state.chosen === '' ? getHostTimeZone() : resolveTimeZone(state.chosen);
}

/**
 * Sets the zone that is used when none is asked for. It takes any name that a device reports, such as
 * "Asia/Calcutta", "GMT+05:30" or "India Standard Time". The zone's data may be loaded before or after.
 * Without an argument, the default is the host's again.
 */
export function setDefaultTimeZone(timeZone?: string): void {
  const name = timeZone === undefined ? undefined : toString(timeZone);
  const identifier = name === undefined ? '' : identifierFromDeviceName(name);
  if (identifier === undefined) throw timeZoneError(name!);
  state.chosen = identifier;
  registry.revision++;
}

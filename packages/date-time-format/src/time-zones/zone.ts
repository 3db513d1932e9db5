/** Time zones, named or of a fixed offset. */
import { obtainSlice } from '../../../core/src/data/available.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { describe } from '../../../core/src/es5/conversions.ts';
import { clockOfPeriod, createFixedHistory, findPeriod, startOfPeriod, type History } from './history.ts';
import { getAvailableNamedTimeZoneIdentifier } from './identifiers.ts';
import { formatOffsetTimeZoneIdentifier, parseOffsetIdentifier, type OffsetFinder } from './offsets.ts';
import { findInSection, keyOfZone, readPlace, type Place } from './place.ts';

export interface TimeZone {
  /** What `resolvedOptions` reports. */
  readonly id: string;
  /** Equal for zones that behave alike. */
  readonly cacheKey: string;
  readonly offsetAt: OffsetFinder;
  /** Undefined for a zone that is named by its offset alone. */
  readonly place: Place | undefined;
  /** For a zone whose data is not loaded: the id of the slice that would bring it. */
  readonly missing: string | undefined;
}

/** Most searches end where the last one did, so that period is tried first. */
function createOffsetFinder(history: History): OffsetFinder {
  let start = 0;
  let end = 0;
  let offset = 0;
  return (epochMs) => {
    if (epochMs < start || epochMs >= end) {
      const period = findPeriod(history, epochMs);
      start = startOfPeriod(history, period);
      end = startOfPeriod(history, period + 1);
      offset = clockOfPeriod(history, period).offset;
    }
    return offset;
  };
}

function createFixedZone(id: string, offset: number, place: Place | undefined): TimeZone {
  return { id, cacheKey: id, offsetAt: () => offset, place, missing: undefined };
}

function createZeroPlace(key: string, metazones: string): Place {
  return { key, country: '', standsForCountry: false, metazones, history: createFixedHistory(0), sections: {} };
}

export const UTC = createFixedZone('UTC', 0, createZeroPlace('UTC', ''));

/** CLDR's short id of the metazone GMT, whose names ICU gives to the offset +00:00. */
const GREENWICH = 'mgmt';

function findLoadedPlace(identifier: string): Place | undefined {
  const key = keyOfZone(identifier);
  const slice = obtainSlice('time-zones', identifier) ?? obtainSlice('time-zones', 'all');
  return slice && findInSection(slice.data, 'zones', key) !== undefined ? readPlace(slice.data, key) : undefined;
}

function createZone(name: string): TimeZone | undefined {
  const offset = parseOffsetIdentifier(name);
  if (offset !== undefined) {
    const place = offset === 0 ? createZeroPlace('GMT', GREENWICH) : undefined;
    return createFixedZone(formatOffsetTimeZoneIdentifier(offset), offset, place);
  }
  const record = getAvailableNamedTimeZoneIdentifier(name);
  if (!record) return undefined;
  const { identifier: id, primaryIdentifier } = record;
  if (primaryIdentifier === 'UTC') return createFixedZone(id, 0, UTC.place);
  // A few old names without an area, such as EST5EDT, have data of their own.
  const place = (id.indexOf('/') < 0 && findLoadedPlace(id)) || findLoadedPlace(primaryIdentifier);
  return place && { id, cacheKey: id, offsetAt: createOffsetFinder(place.history), place, missing: undefined };
}

/** Large enough for a list of all zones. A loaded zone never changes, so loading data need not empty it. */
const zones = createCache<TimeZone>(512);

/** The zone of an offset or of a name in any letter case, if it is valid and loaded. */
export function findTimeZone(name: string): TimeZone | undefined {
  const cached = zones.get(name);
  if (cached) return cached;
  const zone = createZone(name);
  return zone && zones.set(name, zone);
}

/** A zone whose data is not loaded, with offsets from the host's Intl or from its Date. */
export function createUnloadedZone(id: string, source: 'Intl' | 'Date', offsetAt: OffsetFinder): TimeZone {
  const missing = getAvailableNamedTimeZoneIdentifier(id)?.identifier ?? 'all';
  return { id, cacheKey: `${source} ${id}`, offsetAt, place: undefined, missing };
}

/** Why `findTimeZone` found nothing. */
export function timeZoneError(name: string): RangeError {
  const id = getAvailableNamedTimeZoneIdentifier(name)?.identifier;
  return new RangeError(
    id
      ? `The time zone "${id}" is not loaded. Import "intl402/time-zones/${id}" or "intl402/time-zones/all", ` +
          `or bundle with --time-zones ${id}`
      : `Invalid time zone: ${describe(name)}. Expected an IANA name such as "Europe/Berlin", "UTC", ` +
          'or an offset from "-23:59" to "+23:59"',
  );
}

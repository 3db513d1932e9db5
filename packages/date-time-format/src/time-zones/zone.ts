/** Time zones, named or of a fixed offset. */
import { lenders, registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { describe } from '../../../core/src/es5/conversions.ts';
import { clockOfPeriod, createFixedHistory, findPeriod, startOfPeriod } from './history.ts';
import { createHostFormatter, createHostOffsetFinder } from './host-offsets.ts';
import { isHostAsNew } from './host-rules.ts';
import { getAvailableNamedTimeZoneIdentifier, toPrimaryIdentifier } from './identifiers.ts';
import { formatOffsetTimeZoneIdentifier, parseOffsetIdentifier, startOfYear, type OffsetFinder } from './offsets.ts';
import type { Place } from './place.ts';
import { findLoadedPlace, obtainZoneSlice } from './zone-slices.ts';

export interface TimeZone {
  /** The name that it was asked for by, in the right letter case. */
  readonly id: string;
  /** The same, unless that is a link. */
  readonly primary: string;
  /** Equal for zones that behave alike. */
  readonly cacheKey: string;
  readonly offsetAt: OffsetFinder;
  /** Undefined for a zone that is named by its offset alone. */
  readonly place: Place | undefined;
  /** For a zone whose data is not loaded: the id of the slice that would bring it. */
  readonly missing: string | undefined;
}

/** The host's offsets, after an unforced install on a host whose rules are at least as new as those of `place`. */
function findNewerOffsets(id: string, { sections }: Place): OffsetFinder | undefined {
  const Host = lenders.DateTimeFormat;
  const formatter = Host && isHostAsNew(Host, sections) && createHostFormatter(Host, id);
  return formatter ? createHostOffsetFinder(formatter) : undefined;
}

/** Most searches end where the last one did, so that period is tried first. */
function createOffsetFinder(id: string, place: Place): OffsetFinder {
  const { history } = place;
  // Laws are made for the future, so only these times are worth a call to the host.
  let since = startOfYear(parseInt(place.release, 10));
  let newer: OffsetFinder | undefined;
  let start = 0;
  let end = 0;
  let offset = 0;
  return (epochMs) => {
    if (epochMs < start || epochMs >= end) {
      if (epochMs >= since) {
        const byHost = (newer ??= findNewerOffsets(id, place))?.(epochMs) ?? NaN;
        if (byHost === byHost) return byHost;
        if (!newer) since = Infinity;
      }
      const period = findPeriod(history, epochMs);
      start = startOfPeriod(history, period);
      end = startOfPeriod(history, period + 1);
      if (end > since) end = since;
      offset = clockOfPeriod(history, period).offset;
    }
    return offset;
  };
}

function createFixedZone(id: string, primary: string, offset: number, place: Place | undefined): TimeZone {
  return { id, primary, cacheKey: id, offsetAt: () => offset, place, missing: undefined };
}

function createZeroPlace(key: string, metazones: string): Place {
  return {
    key,
    country: '',
    standsForCountry: false,
    metazones,
    history: createFixedHistory(0),
    sections: {},
    release: '',
  };
}

export const UTC = createFixedZone('UTC', 'UTC', 0, createZeroPlace('UTC', ''));

/** CLDR's short id of the metazone GMT, whose names ICU gives to the offset +00:00. */
const GREENWICH = 'mgmt';

function createZone(name: string): TimeZone | undefined {
  const offset = parseOffsetIdentifier(name);
  if (offset !== undefined) {
    const place = offset === 0 ? createZeroPlace('GMT', GREENWICH) : undefined;
    const id = formatOffsetTimeZoneIdentifier(offset);
    return createFixedZone(id, id, offset, place);
  }
  // A synchronous source may have a zone that is newer than the code. Unknown names themselves never reach it.
  if (name.indexOf('/') > 0 && !getAvailableNamedTimeZoneIdentifier(name)) obtainZoneSlice('all');
  const record = getAvailableNamedTimeZoneIdentifier(name);
  if (!record) return undefined;
  const { identifier: id, primaryIdentifier: primary } = record;
  if (primary === 'UTC') return createFixedZone(id, primary, 0, UTC.place);
  const place = findLoadedPlace(id, primary);
  if (!place) return undefined;
  const offsetAt = createOffsetFinder(id, place);
  return { id, primary, cacheKey: `${id} ${place.release}`, offsetAt, place, missing: undefined };
}

/** Large enough for a list of all zones. */
const zones = createCache<TimeZone>(512, registry);

/** The zone of an offset or of a name in any letter case, if it is valid and loaded. */
export function findTimeZone(name: string): TimeZone | undefined {
  const cached = zones.get(name);
  if (cached) return cached;
  const zone = createZone(name);
  return zone && zones.set(name, zone);
}

/** A zone whose data is not loaded, with offsets from the host's Intl or from its Date. */
export function createUnloadedZone(id: string, offsetAt: OffsetFinder): TimeZone {
  const missing = getAvailableNamedTimeZoneIdentifier(id)?.identifier ?? 'all';
  return { id, primary: toPrimaryIdentifier(id), cacheKey: id, offsetAt, place: undefined, missing };
}

export function withOffsets(zone: TimeZone, id: string, offsetAt: OffsetFinder, cacheKey = zone.cacheKey): TimeZone {
  return { id, primary: zone.primary, cacheKey, offsetAt, place: zone.place, missing: zone.missing };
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

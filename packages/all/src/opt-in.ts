/** Loading time zones, calendars, collations and dictionaries on demand. */
import { types as collationTypes } from '../../../data/embedded/collation-types.ts';
import { HAN_ORDER_ID } from '../../collator/src/data/han-order.ts';
import { canObtainSlice } from '../../core/src/data/available.ts';
import { sliceName } from '../../core/src/data/slice.ts';
import { describe, toString } from '../../core/src/es5/conversions.ts';
import { append, contains, join, map, slice } from '../../core/src/es5/lists.ts';
import { DICTIONARY_IDS } from '../../core/src/host/is-supported.ts';
import { attempt, type LoadError } from '../../core/src/loading/files.ts';
import { loadSlices } from '../../core/src/loading/load-slices.ts';
import { canonicalizeUValue } from '../../core/src/locales/canonicalize.ts';
import { CALENDAR_IDS } from '../../date-time-format/src/calendars/identifiers.ts';
import { identifierFromDeviceName } from '../../date-time-format/src/time-zones/device-names.ts';
import { getAvailableNamedTimeZoneIdentifier } from '../../date-time-format/src/time-zones/identifiers.ts';
import { timeZoneError } from '../../date-time-format/src/time-zones/zone.ts';

/** Loads the slice `id`, which must be one of `ids`, or with "all" each of them. */
function loadOneOf(kind: string, ids: readonly string[], id: string): Promise<void> {
  if (id !== 'all' && !contains(ids, id)) {
    throw new RangeError(`${describe(id)} is none of the ${kind}. Expected "all" or one of: ${join(ids, ', ')}`);
  }
  return loadSlices(map(id === 'all' ? ids : [id], (each) => sliceName(kind, each)));
}

function loadAllTimeZones(): Promise<void> {
  return loadSlices([sliceName('time-zones', 'all')]);
}

/** Loads a zone by any name that `setDefaultTimeZone` takes, or "all". */
export function loadTimeZone(timeZone: string): Promise<void> {
  return attempt(() => {
    const name = toString(timeZone);
    if (name === 'all') return loadAllTimeZones();
    const identifier = identifierFromDeviceName(name);
    if (identifier === undefined) throw timeZoneError(name);
    const zone = getAvailableNamedTimeZoneIdentifier(identifier);
    if (!zone || zone.primaryIdentifier === 'UTC' || canObtainSlice('time-zones', 'all')) return undefined;
    // The loaders that `intl402 slice` writes for all zones have only the one file.
    return loadSlices([sliceName('time-zones', zone.identifier)]).catch((error: LoadError) => {
      if (!error.isAbsent) throw error;
      return loadAllTimeZones().catch(() => Promise.reject(error));
    });
  });
}

/** Loads a calendar such as "hebrew", or "all". */
export function loadCalendar(calendar: string): Promise<void> {
  return attempt(() => loadOneOf('calendars', CALENDAR_IDS, canonicalizeUValue('ca', toString(calendar))));
}

/** Loads a collation type such as "phonebk", or "all". */
export function loadCollation(collation: string): Promise<void> {
  const ids = slice(collationTypes);
  append(ids, HAN_ORDER_ID);
  return attempt(() => loadOneOf('collations', ids, canonicalizeUValue('co', toString(collation))));
}

/** Loads the word list of a language such as "th", or "all". */
export function loadDictionary(language: string): Promise<void> {
  return attempt(() => loadOneOf('dictionaries', DICTIONARY_IDS, toString(language)));
}

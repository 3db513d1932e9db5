/** Loading time zones, calendars, collations and dictionaries on demand. */
import { types as collationTypes } from '../../../data/embedded/collation-types.ts';
import { HAN_ORDER_ID } from '../../collator/src/data/han-order.ts';
import { sliceName } from '../../core/src/data/slice.ts';
import { describe, toString } from '../../core/src/es5/conversions.ts';
import { append, contains, join, map, slice } from '../../core/src/es5/lists.ts';
import { DICTIONARY_IDS } from '../../core/src/host/is-supported.ts';
import { attempt } from '../../core/src/loading/files.ts';
import { loadSlices } from '../../core/src/loading/load-slices.ts';
import { canonicalizeUValue } from '../../core/src/locales/canonicalize.ts';
import { CALENDAR_IDS } from '../../date-time-format/src/calendars/identifiers.ts';

export { loadTimeZone } from './load-time-zone.ts';

/** Loads the slice `id`, which must be one of `ids`, or with "all" each of them. */
function loadOneOf(kind: string, ids: readonly string[], id: string): Promise<void> {
  if (id !== 'all' && !contains(ids, id)) {
    throw new RangeError(`${describe(id)} is none of the ${kind}. Expected "all" or one of: ${join(ids, ', ')}`);
  }
  return loadSlices(map(id === 'all' ? ids : [id], (each) => sliceName(kind, each)));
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

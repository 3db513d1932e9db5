/** Metazones, the groups of zones that share names such as "Central European Time". */
import { append } from '../../../core/src/es5/lists.ts';
import { MS_PER_MINUTE } from './offsets.ts';
import { findInSection, type Place } from './place.ts';

export interface MetazoneSpans {
  /** The start of each span. The first is -Infinity. */
  readonly starts: readonly number[];
  /** CLDR's short id of each span's metazone, or "". */
  readonly ids: readonly string[];
}

/** As in ICU, metazones apply from 1970 until the last minute of 9999. */
const END_OF_METAZONES = 253402300740000;
export const METAZONE_TIME_UNIT = MS_PER_MINUTE;

/** The list is "id,start,id,start,id", where a start counts `METAZONE_TIME_UNIT` from 1970 in base 36. */
export function decodeMetazones(encoded: string): MetazoneSpans {
  const fields = encoded.split(',');
  const starts = [-Infinity];
  const ids = [''];
  for (let index = 0; index < fields.length; index += 2) {
    append(starts, index === 0 ? 0 : parseInt(fields[index - 1], 36) * METAZONE_TIME_UNIT);
    append(ids, fields[index]);
  }
  append(starts, END_OF_METAZONES);
  append(ids, '');
  return { starts, ids };
}

/** The key of the zone that people in `region` think of when they hear the name of a metazone of `place`. */
export function findReferenceZone(place: Place, metazone: string, region: string): string {
  const { sections } = place;
  return (
    findInSection(sections, 'references', metazone + region) ??
    findInSection(sections, 'references', metazone) ??
    place.key
  );
}

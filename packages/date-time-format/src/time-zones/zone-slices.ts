/** The zone data that is available. Of the slices that have a zone, the one of the newest release holds. */
import { isAtHand, listAtHand, obtainNewestSlice } from '../../../core/src/data/available.ts';
import { isNewer, type Slice } from '../../../core/src/data/slice.ts';
import { map } from '../../../core/src/es5/lists.ts';
import { findInSection, keyOfZone, readPlace, type Place } from './place.ts';

export function obtainZoneSlice(id: string): Slice | undefined {
  return obtainNewestSlice('time-zones', id);
}

/** This asks no source. */
export function listZoneSlices(): Slice[] {
  return map(listAtHand('time-zones'), obtainZoneSlice) as Slice[];
}

/** With `--tzdata`, a new zone and a link that has rules of its own go by their whole names. */
function findKey({ data }: Slice, id: string, primary: string): string | undefined {
  for (const key of [id, primary, keyOfZone(primary)]) {
    if (findInSection(data, 'zones', key) !== undefined) return key;
  }
  return undefined;
}

/** A synchronous source is asked for all zones only if it has not got this one by itself. */
export function findLoadedPlace(id: string, primary: string): Place | undefined {
  let newest: Slice | undefined;
  function consider(sliceId: string): void {
    const slice = obtainZoneSlice(sliceId);
    if (slice && (!newest || isNewer(slice, newest)) && findKey(slice, id, primary)) newest = slice;
  }
  consider(id);
  if (isAtHand('time-zones/all')) consider('all');
  consider(primary);
  if (!newest) consider('all');
  return newest && readPlace(newest.data, findKey(newest, id, primary)!);
}

/** `dataVersions`. */
import { cldr, unicode } from '../../../../data/embedded/versions.ts';
import { registry, supply } from './registry.ts';
import { isNewer, releaseOf } from './slice.ts';

export interface DataVersions {
  cldr: string;
  unicode: string;
  /** The newest release of the tz database among the loaded zones. Absent without any. */
  tz?: string;
}

/** The releases of the data that is in force. */
export function dataVersions(): DataVersions {
  let newest = supply.unpack?.('time-zones/all');
  for (const name in registry.slices) {
    const slice = registry.slices[name]!;
    if (slice.kind === 'time-zones' && (!newest || isNewer(slice, newest))) newest = slice;
  }
  return newest ? { cldr, unicode, tz: releaseOf(newest) } : { cldr, unicode };
}

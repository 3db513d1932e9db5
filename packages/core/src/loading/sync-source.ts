/** A source that is read at the moment when a constructor lacks a slice. */
import { isAtHand, keepSlice } from '../data/available.ts';
import { announceChange } from '../data/changes.ts';
import { collectGaps } from '../data/missing-data.ts';
import { OPT_IN_KINDS, type Slice } from '../data/slice.ts';
import { contains } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { findKnownLocale } from '../locales/locale-index.ts';
import { readFileNow } from './files.ts';
import { acceptSlices, addWanted } from './load-slices.ts';
import { MANIFEST, parseManifest } from './manifest.ts';
import { isSliceName, parseSlice } from './parse-slice.ts';

/** Keeps the slice with all that it needs, or nothing. */
function readWithNeeds(name: string): Slice | undefined {
  const loaded = createDictionary<Slice>();
  const wanted = [name];
  for (let index = 0; index < wanted.length; index++) {
    const slice = (loaded[wanted[index]] = readFileNow(wanted[index], parseSlice));
    if (!slice) return undefined;
    for (const needed of slice.needs) {
      if (!isAtHand(needed)) addWanted(wanted, needed);
    }
  }
  acceptSlices(loaded);
  for (const each of wanted) keepSlice(loaded[each]!);
  return loaded[name];
}

/** The registry's `supply.read` for a new source. It asks for an absent file once, and for a damaged one each time. */
export function createSliceReader(isSync: boolean): (name: string) => Slice | undefined {
  const asked = createDictionary<boolean>();
  /** How often each file that is being read has been wanted. */
  const wishes = createDictionary<number>();

  /** Callers can name any number of locales, so only those that can have a file reach the source. */
  function canExist(name: string): boolean {
    const [kind, id] = name.split('/');
    if (contains(OPT_IN_KINDS, kind)) return isSliceName(name);
    // The manifest tells of a language that the app has added. Any other added tag comes with its language's slice.
    if (id && id !== 'und' && !asked[MANIFEST] && !findKnownLocale(id.split('-')[0])) {
      asked[MANIFEST] = true;
      try {
        readFileNow(MANIFEST, parseManifest);
      } catch {
        // Sources have many ways to refuse a file, and a locale that CLDR lacks is no error.
        asked[MANIFEST] = false;
      }
    }
    return findKnownLocale(id)?.isAlias === false;
  }

  // The source may format, to log a time. It then lacks the file that it is reading: that is not reported, nor cached.
  return (name) => {
    if (wishes[name]) wishes[name]++;
    if (!isSync || asked[name] || wishes[name] || !canExist(name)) return undefined;
    let slice: Slice | undefined;
    wishes[name] = 1;
    try {
      collectGaps(() => (slice = readWithNeeds(name)));
    } finally {
      const hasFallenBack = wishes[name] > 1;
      delete wishes[name];
      if (hasFallenBack) announceChange();
    }
    asked[name] = !slice;
    return slice;
  };
}

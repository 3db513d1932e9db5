/** A source that is read at the moment when a constructor lacks a slice. */
import { sharedState } from '../data/registry.ts';
import { OPT_IN_KINDS, type Slice } from '../data/slice.ts';
import { contains } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { findKnownLocale } from '../locales/locale-index.ts';
import { readFileNow } from './files.ts';
import { addWanted, isAtHand, requireRoots } from './load-slices.ts';
import { isSliceName, parseSlice } from './parse-slice.ts';

/** What has been read stays when the source changes, as what has been loaded does. */
const slices = sharedState('read-slices', createDictionary<Slice>());

/** Callers can name any number of locales, so only those that can have a file reach the source. */
function canExist(name: string): boolean {
  const [kind, id] = name.split('/');
  return contains(OPT_IN_KINDS, kind) ? isSliceName(name) : findKnownLocale(id)?.isAlias === false;
}

/** Keeps the slice with all that it needs, or nothing. */
function readWithNeeds(name: string): void {
  const loaded = createDictionary<Slice>();
  const wanted = [name];
  for (let index = 0; index < wanted.length; index++) {
    const slice = (loaded[wanted[index]] = readFileNow(wanted[index], parseSlice));
    if (!slice) return;
    for (const needed of slice.needs) {
      if (!slices[needed] && !isAtHand(needed)) addWanted(wanted, needed);
    }
  }
  requireRoots(loaded);
  for (const each of wanted) slices[each] = loaded[each];
}

/** The registry's `supply.read` for a new source. It asks for an absent file once, and for a damaged one each time. */
export function createSliceReader(isSync: boolean): (name: string) => Slice | undefined {
  const asked = createDictionary<boolean>();
  return (name) => {
    if (isSync && !slices[name] && !asked[name] && canExist(name)) {
      readWithNeeds(name);
      asked[name] = true;
    }
    return slices[name];
  };
}

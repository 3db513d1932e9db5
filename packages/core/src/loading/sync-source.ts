/** A source that is read at the moment when a constructor lacks a slice. */
import { isAtHand, keepSlice } from '../data/available.ts';
import { OPT_IN_KINDS, type Slice } from '../data/slice.ts';
import { contains } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { findKnownLocale } from '../locales/locale-index.ts';
import { readFileNow } from './files.ts';
import { addWanted, requireRoots } from './load-slices.ts';
import { isSliceName, parseSlice } from './parse-slice.ts';

/** Callers can name any number of locales, so only those that can have a file reach the source. */
function canExist(name: string): boolean {
  const [kind, id] = name.split('/');
  return contains(OPT_IN_KINDS, kind) ? isSliceName(name) : findKnownLocale(id)?.isAlias === false;
}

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
  requireRoots(loaded);
  for (const each of wanted) keepSlice(loaded[each]!);
  return loaded[name];
}

/** The registry's `supply.read` for a new source. It asks for an absent file once, and for a damaged one each time. */
export function createSliceReader(isSync: boolean): (name: string) => Slice | undefined {
  const absent = createDictionary<boolean>();
  return (name) => {
    if (!isSync || absent[name] || !canExist(name)) return undefined;
    const slice = readWithNeeds(name);
    absent[name] = !slice;
    return slice;
  };
}

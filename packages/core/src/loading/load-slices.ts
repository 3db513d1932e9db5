/** Loading slices with all that they need. A load registers all of them, or none. */
import { omittedFrom, registerSlices } from '../data/available.ts';
import { registry, supply } from '../data/registry.ts';
import { sliceName, type Slice } from '../data/slice.ts';
import { append, contains, map, slice as sliceOfList } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';
import { attempt, forgetRequests, requestFile, type LoadError } from './files.ts';
import { parseSlice } from './parse-slice.ts';

/** Bounds a source whose files keep needing others. The largest real load has one file for each locale. */
const MAX_SLICES = 2000;

export function addWanted(wanted: string[], name: string): void {
  if (contains(wanted, name)) return;
  if (wanted.length === MAX_SLICES) throw new RangeError(`The data needs more than ${MAX_SLICES} files`);
  append(wanted, name);
}

/** Data is looked up along the parents, so a cycle would never end. */
export function requireRoots(loaded: Dictionary<Slice>): void {
  for (const name in loaded) {
    let ancestor = loaded[name];
    for (let depth = 0; ancestor; depth++) {
      if (depth > 20) throw new RangeError(`The data ${name} inherits without end`);
      const parent = sliceName(ancestor.kind, ancestor.parent);
      ancestor = loaded[parent] || registry.slices[parent];
    }
  }
}

/** Asks the source for a slice that needs no other, though the app may have it: the source's may be newer. */
export function reloadSlice(name: string): Promise<void> {
  const load = requestFile(name, parseSlice).then((slice) => registerSlices([slice]));
  return forgetRequests(load, [name]);
}

/** Loads the slices of `names`, which must be safe as paths. `delivered` has those that need no request. */
export function loadSlices(names: readonly string[], delivered = createDictionary<Slice>()): Promise<void> {
  const loaded = createDictionary<Slice>();
  const wanted: string[] = [];

  function want(name: string): void {
    if (!registry.slices[name]) addWanted(wanted, name);
    // A bundled locale has the names of the bundled calendars only, so another calendar needs its whole file.
    for (const other in registry.slices) {
      if (contains(omittedFrom(registry.slices[other]!), name)) addWanted(wanted, other);
    }
  }

  function obtain(name: string): Promise<Slice> {
    const atHand = delivered[name] || supply.unpack?.(name);
    if (atHand) return Promise.resolve(atHand);
    return requestFile(name, parseSlice).catch((error: LoadError) => {
      // Without its whole file, a bundled locale stays as it is, and reports the gap when it meets it.
      if (!error.isAbsent || !registry.slices[name]) throw error;
      return registry.slices[name];
    });
  }

  function loadRound(needs: readonly string[]): Promise<void> | void {
    const start = wanted.length;
    for (const name of needs) want(name);
    if (wanted.length === start) return;
    return Promise.all(map(sliceOfList(wanted, start), obtain)).then((arrived) => {
      const next: string[] = [];
      for (const each of arrived) {
        loaded[sliceName(each.kind, each.id)] = each;
        for (const name of each.needs) append(next, name);
      }
      return loadRound(next);
    });
  }

  const load = attempt(() => loadRound(names)).then(() => {
    requireRoots(loaded);
    registerSlices(map(wanted, (name) => loaded[name]!));
  });
  return forgetRequests(load, wanted);
}

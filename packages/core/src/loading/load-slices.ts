/** Loading slices with all that they need. A load registers all of them, or none. */
import { omittedFrom, registerSlices } from '../data/available.ts';
import { announceChange, overrideHost } from '../data/changes.ts';
import { addedLocales, registry, supply } from '../data/registry.ts';
import { sliceName, type Slice } from '../data/slice.ts';
import { append, contains, map, slice as sliceOfList } from '../es5/lists.ts';
import { createDictionary, hasOwn, type Dictionary } from '../es5/records.ts';
import { attempt, type LoadError } from './files.ts';
import { parseSlice } from './parse-slice.ts';
import { beginLoad, requestFile, type Load } from './requests.ts';

/** Bounds a source whose files keep needing others. The largest real load has one file for each locale. */
const MAX_SLICES = 2000;

/** By kind: the turn of the load that has named the first locale. */
const firstTurns = createDictionary<number>();

export function addWanted(wanted: string[], name: string): void {
  if (contains(wanted, name)) return;
  if (wanted.length === MAX_SLICES) throw new RangeError(`The data needs more than ${MAX_SLICES} files`);
  append(wanted, name);
}

/** The last step before slices are kept. */
export function acceptSlices(loaded: Dictionary<Slice>): void {
  // Data is looked up along the parents, so a cycle would never end.
  for (const name in loaded) {
    let ancestor = loaded[name];
    for (let depth = 0; ancestor; depth++) {
      if (depth > 20) throw new RangeError(`The data ${name} inherits without end`);
      const parent = sliceName(ancestor.kind, ancestor.parent);
      ancestor = loaded[parent] || registry.slices[parent];
    }
  }
  // `intl402 slice --define` gives the section `defined` to each slice that shows facts of the app's own.
  for (const name in loaded) {
    if (!hasOwn(loaded[name]!.data, 'defined')) continue;
    overrideHost(name);
    overrideHost(addedLocales[loaded[name]!.id] ? '*' : loaded[name]!.kind);
  }
}

/** The first locale is the one that was asked for first, not the one that came first. A load of nothing new is no change. */
function register({ turn }: Load, slices: readonly Slice[]): void {
  const added: Slice[] = [];
  let isFirst = false;
  for (const slice of slices) {
    if (!registry.firstLoaded[slice.kind] || turn < firstTurns[slice.kind]!) {
      registry.firstLoaded[slice.kind] = slice.id;
      firstTurns[slice.kind] = turn;
      isFirst = true;
    }
    if (registry.slices[sliceName(slice.kind, slice.id)] !== slice) append(added, slice);
  }
  if (added.length > 0) registerSlices(added);
  else if (isFirst) announceChange();
}

/** Loads the slices of `names`, which must be safe as paths. `delivered` has those that need no request. */
export function loadSlices(
  names: readonly string[],
  load = beginLoad(),
  delivered = createDictionary<Slice>(),
): Promise<void> {
  const loaded = createDictionary<Slice>();
  const wanted: string[] = [];
  const trimmed: string[] = [];

  function want(name: string): void {
    addWanted(wanted, name);
    // A bundled locale has the names of the bundled calendars only, so another calendar needs its whole file.
    for (const other of name.indexOf('calendars/') === 0 ? Object.keys(registry.slices) : []) {
      if (!contains(omittedFrom(registry.slices[other]!), name)) continue;
      addWanted(wanted, other);
      append(trimmed, other);
    }
  }

  function obtain(name: string): Promise<Slice> {
    const known = registry.slices[name];
    const atHand = (!contains(trimmed, name) && known) || delivered[name] || supply.unpack?.(name);
    if (atHand) return Promise.resolve(atHand);
    return requestFile(load, name, parseSlice).catch((error: LoadError) => {
      // Without its whole file, a bundled locale stays as it is, and reports the gap when it meets it.
      if (!error.isAbsent || !known) throw error;
      return known;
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

  return attempt(() => loadRound(names)).then(() => {
    acceptSlices(loaded);
    register(
      load,
      map(wanted, (name) => loaded[name]!),
    );
  });
}

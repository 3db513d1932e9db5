/** Loading slices with all that they need. A load registers all of them, or none. */
import { isObject } from '../es5/conversions.ts';
import { append, contains, map, slice as sliceOfList } from '../es5/lists.ts';
import { createDictionary, defineHidden, type Dictionary } from '../es5/records.ts';
import { dataSource, readFromSource } from './data-source.ts';
import { parseSlice } from './parse-slice.ts';
import { omittedFrom, registerSlices, registry } from './registry.ts';
import { sliceName, type Slice } from './slice.ts';

/** What a load rejects with when a file cannot be had. */
export interface LoadError extends Error {
  readonly cause: unknown;
  /** Whether the source does not have the file, as opposed to failing to deliver it. */
  readonly isAbsent: boolean;
}

/** The forms, besides text and parsed content, in which a source may deliver a file. */
interface Delivery {
  readonly ok?: boolean;
  readonly status?: number;
  readonly text?: () => unknown;
  readonly byteLength?: number;
  readonly default?: unknown;
}

declare const TextDecoder: new () => { decode(bytes: unknown): string };

/** Bounds a source whose files keep needing others. The largest real load has one file for each locale. */
const MAX_SLICES = 2000;

/** Runs `start` now, and turns what it throws into a rejection. */
export function attempt<Result>(start: () => Result | Promise<Result>): Promise<Result> {
  if (typeof Promise !== 'function') throw new TypeError('Loading data needs Promise. Bundle the data instead');
  return new Promise((resolve) => resolve(start()));
}

function toLoadError(path: string, cause: unknown, isAbsent: boolean): LoadError {
  const ErrorType = cause instanceof RangeError ? RangeError : Error;
  const error = new ErrorType(`intl402 cannot load ${path}: ${(cause as Error | undefined)?.message ?? String(cause)}`);
  defineHidden(error, 'cause', cause);
  defineHidden(error, 'isAbsent', isAbsent);
  return error as LoadError;
}

function requestSlice(name: string): Promise<Slice> {
  const path = `${name}.json`;
  let isAbsent = false;

  function unwrap(delivered: unknown): unknown {
    isAbsent = delivered === undefined || (delivered as Delivery | null)?.status === 404;
    if (delivered === undefined) throw new Error('The data source has no such file');
    if (!isObject(delivered)) return delivered;
    const delivery: Delivery = delivered;
    if (delivery.ok === false) throw new Error(`HTTP status ${delivery.status}`);
    if (typeof delivery.text === 'function') return delivery.text();
    return delivery.byteLength === undefined ? (delivery.default ?? delivery) : new TextDecoder().decode(delivery);
  }

  return attempt(() => readFromSource(path))
    .then(unwrap)
    .then((content) => parseSlice(name, content))
    .catch((cause: unknown) => {
      throw toLoadError(path, cause, isAbsent);
    });
}

/** Data is looked up along the parents, so a cycle would never end. */
function requireRoots(slices: readonly Slice[], loaded: Dictionary<Slice>): void {
  for (const slice of slices) {
    let ancestor: Slice | undefined = slice;
    for (let depth = 0; ancestor; depth++) {
      if (depth > 20) throw new RangeError(`The data ${sliceName(slice.kind, slice.id)} inherits without end`);
      const name = sliceName(ancestor.kind, ancestor.parent);
      ancestor = loaded[name] ?? registry.slices[name];
    }
  }
}

/** Loads the slices of `names`, which must be safe as paths. Concurrent loads share their requests. */
export function loadSlices(names: readonly string[]): Promise<void> {
  const { requests } = dataSource;
  const loaded = createDictionary<Slice>();
  const wanted: string[] = [];
  const slices: Slice[] = [];

  function want(name: string): void {
    if (contains(wanted, name)) return;
    if (wanted.length === MAX_SLICES) throw new RangeError(`The data needs more than ${MAX_SLICES} files`);
    append(wanted, name);
    // A bundled locale has the names of the bundled calendars only, so another calendar needs its whole file.
    for (const other in registry.slices) {
      if (contains(omittedFrom(registry.slices[other]!), name)) want(other);
    }
  }

  function loadRound(needs: readonly string[]): Promise<void> | void {
    for (const name of needs) {
      if (!registry.slices[name]) want(name);
    }
    const round = sliceOfList(wanted, slices.length);
    if (round.length === 0) return;
    return Promise.all(map(round, (name) => (requests[name] ??= requestSlice(name)))).then((arrived) => {
      const next: string[] = [];
      for (const each of arrived) {
        append(slices, (loaded[sliceName(each.kind, each.id)] = each));
        for (const name of each.needs) append(next, name);
      }
      return loadRound(next);
    });
  }

  function forgetRequests(): void {
    for (const name of wanted) delete requests[name];
  }

  const load = attempt(() => loadRound(names)).then(() => {
    requireRoots(slices, loaded);
    registerSlices(slices);
  });
  load.then(forgetRequests, forgetRequests);
  return load;
}

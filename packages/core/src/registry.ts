/**
 * Where code and data meet. There is one registry per realm and format version, so the ESM build, the
 * CommonJS build and bundled scripts share it, in any order of loading.
 */
import { isObject } from './conversions.ts';
import { globalObject } from './global-object.ts';
import { createDictionary, defineWith, type Dictionary } from './records.ts';
import { FORMAT_VERSION, sliceName, type Slice } from './slice.ts';

export interface Registry {
  /** By `sliceName`. */
  readonly slices: Dictionary<Slice>;
  /** The id of the first slice registered, by kind. */
  readonly firstLoaded: Dictionary<string>;
  /** Grows with every change that can alter a result, which empties the caches. */
  revision: number;
  /** The members of the host's Intl, from before anything was installed. */
  readonly host: Dictionary<unknown>;
  /** Whatever else all copies of the code must agree on, by owner. See `sharedState`. */
  readonly state: Dictionary<object>;
}

function captureHost(): Dictionary<unknown> {
  const host = createDictionary<unknown>();
  const intl = globalObject.Intl;
  if (isObject(intl)) {
    for (const name of Object.getOwnPropertyNames(intl)) host[name] = (intl as Dictionary<unknown>)[name];
  }
  return host;
}

function openRegistry(): Registry {
  const name = `__intl402_registry_${FORMAT_VERSION}`;
  const key = typeof Symbol === 'function' && Symbol.for ? Symbol.for(name) : name;
  const existing = globalObject[key] as Registry | undefined;
  if (existing) return existing;
  const created: Registry = {
    slices: createDictionary(),
    firstLoaded: createDictionary(),
    revision: 0,
    host: captureHost(),
    state: createDictionary(),
  };
  if (Object.isExtensible(globalObject)) defineWith(globalObject, key, created, 0);
  return created;
}

export const registry = openRegistry();

/** The one state object of `owner` in this realm: `initial`, unless another copy of the code came first. */
export function sharedState<State extends object>(owner: string, initial: State): State {
  return (registry.state[owner] ??= initial) as State;
}

export function findSlice(kind: string, id: string): Slice | undefined {
  return registry.slices[sliceName(kind, id)];
}

/**
 * Registers slices without decoding them. The list holds everything that its members need, with the ones
 * that were asked for first. A slice that is already registered stays as it is.
 */
export function registerSlices(slices: readonly Slice[]): void {
  for (const slice of slices) {
    if (slice.format !== FORMAT_VERSION) {
      throw new RangeError(
        `The data ${sliceName(slice.kind, slice.id)} has format ${slice.format}, and this intl402 reads ` +
          `format ${FORMAT_VERSION}. Take code and data from the same release`,
      );
    }
  }
  for (const slice of slices) {
    const name = sliceName(slice.kind, slice.id);
    if (registry.slices[name]) continue;
    registry.slices[name] = slice;
    registry.firstLoaded[slice.kind] ??= slice.id;
    registry.revision++;
  }
}

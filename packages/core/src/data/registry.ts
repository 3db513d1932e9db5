/**
 * Where code and data meet. There is one registry per realm and format version, so the ESM build, the
 * CommonJS build and bundled scripts share it, in any order of loading.
 */
import { describe, isObject } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { createDictionary, defineValue, defineWith, hasOwn, type Dictionary } from '../es5/records.ts';
import { FORMAT_VERSION, sliceName, type Slice } from './slice.ts';

/** A slice in a bundled script, without the sections that are of use only with the slices named in `omits`. */
export interface TrimmedSlice extends Slice {
  readonly omits: readonly string[];
}

export interface Registry {
  /** By `sliceName`. */
  readonly slices: Dictionary<Slice>;
  /** The id of the first slice registered, by kind. */
  readonly firstLoaded: Dictionary<string>;
  /** Grows with every change that can alter a result, which empties the caches. */
  revision: number;
  /** The members of the host's Intl, from before anything was installed. */
  readonly host: Dictionary<unknown>;
  /** What the installer has put on Intl, by name. */
  readonly installed: Dictionary<unknown>;
  /** The services whose code is loaded, by the name of their constructor. */
  readonly services: Dictionary<{
    readonly kind: string;
    readonly needsNoSlices: boolean;
    readonly lacks: (id: string) => boolean;
  }>;
  /** This package's constructors that are loaded, by name: the first copy of each. */
  readonly constructors: Dictionary<unknown>;
  /** What to call with the slices that `registerSlices` is given, by owner. */
  readonly listeners: Dictionary<(added: readonly Slice[]) => void>;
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
    installed: createDictionary(),
    services: createDictionary(),
    constructors: createDictionary(),
    listeners: createDictionary(),
    state: createDictionary(),
  };
  if (Object.isExtensible(globalObject)) defineWith(globalObject, key, created, 0);
  return created;
}

export const registry = openRegistry();

/** The one state object of `owner` in this realm: `initial`, unless another copy of the code came first. */
export function sharedState<State extends object>(owner: string, initial: State): State {
  return (registry.state[owner] ||= initial) as State;
}

/**
 * Slices that are available without being registered, by `sliceName`. The listeners are never given them. Each function
 * is put here by the code that brings such slices, so an app without any does not carry it.
 */
export const supply = sharedState('supply', {
  isPacked: undefined as ((name: string) => boolean) | undefined,
  unpack: undefined as ((name: string) => Slice | undefined) | undefined,
  /** From a synchronous source. Throws if the file is damaged. */
  read: undefined as ((name: string) => Slice | undefined) | undefined,
});

/** The slice, which is unpacked or read if need be. */
export function findSlice(kind: string, id: string): Slice | undefined {
  const name = sliceName(kind, id);
  return registry.slices[name] || supply.unpack?.(name) || supply.read?.(name);
}

/** Whether `findSlice` would give it. This unpacks nothing, but only reading tells what a synchronous source has. */
export function hasSlice(kind: string, id: string): boolean {
  const name = sliceName(kind, id);
  return !!(registry.slices[name] || supply.isPacked?.(name) || supply.read?.(name));
}

export function requireFormat(name: string, format: unknown): void {
  if (format === FORMAT_VERSION) return;
  throw new RangeError(
    `The data ${name} has format ${describe(format)}, and this intl402 reads format ${FORMAT_VERSION}. ` +
      'Take code and data from the same release',
  );
}

/** The slices whose sections `intl402 bundle` has left out of `slice`. */
export function omittedFrom(slice: Slice): readonly string[] {
  return hasOwn(slice, 'omits') ? (slice as TrimmedSlice).omits : [];
}

export function addSections(trimmed: Slice, other: Slice): void {
  for (const section of Object.keys(other.data)) defineValue(trimmed.data, section, other.data[section]);
  if (!hasOwn(other, 'omits')) defineValue(trimmed, 'omits', []);
}

/**
 * Registers slices without decoding them. The list holds everything that its members need, with the ones
 * that were asked for first. A slice that is already registered stays, and gains the sections that it lacks.
 */
export function registerSlices(slices: readonly Slice[]): void {
  for (const slice of slices) requireFormat(sliceName(slice.kind, slice.id), slice.format);
  for (const slice of slices) {
    const existing = (registry.slices[sliceName(slice.kind, slice.id)] ||= slice);
    if (existing !== slice && omittedFrom(existing).length > 0) addSections(existing, slice);
    registry.firstLoaded[slice.kind] ||= slice.id;
  }
  if (slices.length > 0) registry.revision++;
  for (const owner in registry.listeners) registry.listeners[owner]!(slices);
}

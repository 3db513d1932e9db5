/** Which data is available, however it came: imported, loaded, packed, or from a synchronous source. */
import { append } from '../es5/lists.ts';
import { defineValue, hasOwn } from '../es5/records.ts';
import { announceChange } from './changes.ts';
import { packs, registry, supply } from './registry.ts';
import { FORMAT_VERSION, isNewer, sliceName, type Slice } from './slice.ts';

/** A slice in a bundled script, without the sections that are of use only with the slices named in `omits`. */
export interface TrimmedSlice extends Slice {
  readonly omits: readonly string[];
}

/** Whether the app has the slice without asking a source. This unpacks nothing, and never throws. */
export function isAtHand(name: string): boolean {
  return !!(registry.slices[name] || supply.isPacked?.(name));
}

/** The ids of the slices of `kind` that are at hand. One may come twice. */
export function listAtHand(kind: string): string[] {
  const ids: string[] = [];
  for (const name in registry.slices) {
    if (registry.slices[name]!.kind === kind) append(ids, registry.slices[name]!.id);
  }
  for (const pack of packs) {
    for (const item of pack.kind === kind ? pack.listing.split(' ') : []) {
      if (item.length > 1) append(ids, item.split(':')[0]);
    }
  }
  return ids;
}

/** The slice. This may unpack it, or read it from a synchronous source, which throws if the file is damaged. */
export function obtainSlice(kind: string, id: string): Slice | undefined {
  const name = sliceName(kind, id);
  return registry.slices[name] || supply.unpack?.(name) || supply.read?.(name);
}

/** Whether `obtainSlice` would give it. This unpacks nothing, but may read and throw: only reading tells what a source has. */
export function canObtainSlice(kind: string, id: string): boolean {
  const name = sliceName(kind, id);
  return isAtHand(name) || !!supply.read?.(name);
}

/** The whole of a slice that the registry holds trimmed, from a pack or a synchronous source. */
export function obtainWholeSlice(name: string): Slice | undefined {
  return supply.unpack?.(name) || supply.read?.(name);
}

/** Like `obtainSlice`, for data that carries its release: of an imported and a packed slice, the newer. */
export function obtainNewestSlice(kind: string, id: string): Slice | undefined {
  const slice = obtainSlice(kind, id);
  const packed = supply.unpack?.(sliceName(kind, id));
  return packed && isNewer(packed, slice!) ? packed : slice;
}

/** Whether some data is available that the app has not named, so that none of it was loaded first. */
export function hasUnnamedData(): boolean {
  return !!(supply.unpack || supply.read);
}

export function requireFormat(name: string, format: unknown): void {
  if (format === FORMAT_VERSION) return;
  throw new RangeError(
    `The data ${name} has format ${String(format)}, and this intl402 reads format ${FORMAT_VERSION}. ` +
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

/** Of two slices of one name the first stays, and gains the sections that it lacks, unless the second is newer. */
export function keepSlice(slice: Slice): void {
  const name = sliceName(slice.kind, slice.id);
  const existing = (registry.slices[name] ||= slice);
  if (isNewer(slice, existing)) defineValue(registry.slices, name, slice);
  else if (existing !== slice && omittedFrom(existing).length > 0) addSections(existing, slice);
}

/**
 * Takes slices that the app has named, without decoding them. The list holds everything that its members need, with
 * the ones that were asked for first.
 */
export function registerSlices(slices: readonly Slice[]): void {
  for (const slice of slices) requireFormat(sliceName(slice.kind, slice.id), slice.format);
  for (const slice of slices) {
    keepSlice(slice);
    registry.firstLoaded[slice.kind] ||= slice.id;
  }
  if (slices.length > 0) announceChange(slices);
}

/** What `intl402 slice` records of a folder, and the files that hold a locale whole. See data/README.md. */
import { isAtHand, requireFormat } from '../data/available.ts';
import { sliceName, type Slice } from '../data/slice.ts';
import { isObject } from '../es5/conversions.ts';
import { append, contains, map } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';
import { dataSource } from './data-source.ts';
import { attempt, forgetRequests, requestFile } from './files.ts';
import { loadSlices } from './load-slices.ts';
import { isSliceName, parseJson, parseSlice } from './parse-slice.ts';

export const MANIFEST = 'intl402-manifest';

/** The folder of the locale files. Each is an object of slices by their names. */
export const LOCALE_FILES = 'locale-data';

export interface Manifest {
  readonly format: number;
  /** The kinds of slice that the folder has for its locales. */
  readonly kinds: readonly string[];
  /** For each locale, the ids of the locale files that hold it: its own, then that of its farthest ancestor. */
  readonly locales: Readonly<Record<string, readonly string[]>>;
  /** The names of the opt-in slices. `time-zones/all` stands for the single zones too. */
  readonly optIns: readonly string[];
}

function parseManifest(name: string, content: unknown): Manifest | undefined {
  const manifest = parseJson(content) as Manifest;
  requireFormat(name, manifest.format);
  return Array.isArray(manifest.kinds) && Array.isArray(manifest.optIns) && isObject(manifest.locales)
    ? manifest
    : undefined;
}

/**
 * Undefined for a folder without one. Servers and functions have many ways to refuse a file, so any failure counts
 * as that. The slices are then loaded one by one, which every folder allows.
 */
export function requestManifest(): Promise<Manifest | undefined> {
  return attempt(() => (dataSource.chosen ? requestFile(MANIFEST, parseManifest).catch(() => undefined) : undefined));
}

function parseLocaleFile(name: string, content: unknown): Slice[] {
  const file = Object(parseJson(content)) as Dictionary<unknown>;
  const slices = map(Object.keys(file), (key) => parseSlice(isSliceName(key) ? key : name, file[key]));
  if (sliceName(LOCALE_FILES, slices[0]?.id) !== name) throw new TypeError('It is not the data of that locale');
  return slices;
}

/** Loads the locale files of `ids` that have something new, all at once, and the slices of `names`. */
export function loadLocaleFiles(kinds: readonly string[], ids: readonly string[], names: string[]): Promise<void> {
  const files: string[] = [];
  for (const id of ids) {
    const file = sliceName(LOCALE_FILES, id);
    const areAtHand = map(kinds, (kind) => isAtHand(sliceName(kind, id)));
    if (isSliceName(file) && contains(areAtHand, false)) append(files, file);
  }
  const load = Promise.all(map(files, (file) => requestFile(file, parseLocaleFile))).then((contents) => {
    const delivered = createDictionary<Slice>();
    for (const slices of contents) {
      for (const slice of slices) {
        const name = sliceName(slice.kind, slice.id);
        delivered[name] = slice;
        append(names, name);
      }
    }
    return loadSlices(names, delivered);
  });
  return forgetRequests(load, files);
}

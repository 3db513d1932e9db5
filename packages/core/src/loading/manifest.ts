/** What `intl402 slice` records of a folder, and the files that hold a locale whole. See data/README.md. */
import { isAtHand, requireFormat } from '../data/available.ts';
import { addedLocales } from '../data/registry.ts';
import { sliceName, type Slice } from '../data/slice.ts';
import { isObject } from '../es5/conversions.ts';
import { append, contains, map } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';
import type { LoadError } from './files.ts';
import { isSliceName, parseJson, parseSlice } from './parse-slice.ts';
import { requestFile, type Load } from './requests.ts';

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
  /** The locales of `--define` that CLDR lacks. */
  readonly added?: readonly string[];
  /** Of the intl402 that wrote the folder. Nothing reads it. */
  readonly version?: string;
}

/** The key in a load's `memory`. Older code keeps its request under the file's name, and takes any failure for absence. */
export const KNOWN_MANIFEST = '';

/** From here on, the locales that the folder adds are known. */
export function parseManifest(name: string, content: unknown): Manifest {
  const manifest = Object(parseJson(content)) as Manifest;
  if (!Array.isArray(manifest.kinds) || !Array.isArray(manifest.optIns) || !isObject(manifest.locales)) {
    throw new TypeError('It is not what `intl402 slice` writes');
  }
  requireFormat(name, manifest.format);
  for (const tag of manifest.added || []) addedLocales[tag] ||= { parent: '', isAlias: false };
  return manifest;
}

/** Undefined for a folder without one. The manifest and its absence are remembered, and a failure is not. */
export function requestManifest(load: Load): Promise<Manifest | undefined> {
  const known = load.source ? load.memory[KNOWN_MANIFEST] : Promise.resolve();
  if (known) return known as Promise<Manifest | undefined>;
  const request: Promise<Manifest | undefined> = requestFile(load, MANIFEST, parseManifest).catch(
    (error: LoadError) => {
      if (!error.isAbsent) throw error;
      return undefined;
    },
  );
  return request.then(() => (load.memory[KNOWN_MANIFEST] = request));
}

function parseLocaleFile(name: string, content: unknown): Slice[] {
  const file = Object(parseJson(content)) as Dictionary<unknown>;
  const slices = map(Object.keys(file), (key) => parseSlice(isSliceName(key) ? key : name, file[key]));
  if (sliceName(LOCALE_FILES, slices[0]?.id) !== name) throw new TypeError('It is not the data of that locale');
  return slices;
}

/** The slices of the locale files of `ids` that have something new, by name. They are asked for all at once. */
export function requestLocaleFiles(
  load: Load,
  kinds: readonly string[],
  ids: readonly string[],
): Promise<Dictionary<Slice>> {
  const files: string[] = [];
  for (const id of ids) {
    const file = sliceName(LOCALE_FILES, id);
    const areAtHand = map(kinds, (kind) => isAtHand(sliceName(kind, id)));
    if (isSliceName(file) && contains(areAtHand, false)) append(files, file);
  }
  return Promise.all(map(files, (file) => requestFile(load, file, parseLocaleFile))).then((contents) => {
    const delivered = createDictionary<Slice>();
    for (const slices of contents) {
      for (const slice of slices) delivered[sliceName(slice.kind, slice.id)] = slice;
    }
    return delivered;
  });
}

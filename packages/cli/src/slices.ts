/** Reading slices from a folder laid out as data/ is. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';

export function listKinds(folder: string): string[] {
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map((entry) => entry.name)
    .filter((name) => name !== 'embedded')
    .sort();
}

/** The ids of a kind's slices. */
export function listSlices(folder: string, kind: string): string[] {
  if (!existsSync(join(folder, kind))) return [];
  return readdirSync(join(folder, kind), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.slice(0, -'.json'.length).replaceAll('\\', '/'))
    .sort();
}

export interface SliceReader {
  /** The ids of a kind's slices. */
  list(kind: string): string[];
  read(name: string): Slice;
  /** The named slices in their order, then all that they need. */
  withNeeds(names: readonly string[]): Slice[];
}

/** `own` are slices that the folder does not have, or that take the place of its own. */
export function createSliceReader(folder: string, own: readonly Slice[] = []): SliceReader {
  const slices = new Map(own.map((slice) => [sliceName(slice.kind, slice.id), slice]));

  function read(name: string): Slice {
    const slice = slices.get(name) ?? (JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')) as Slice);
    slices.set(name, slice);
    return slice;
  }

  return {
    read,
    list(kind) {
      const ids = own.filter((slice) => slice.kind === kind).map(({ id }) => id);
      return [...new Set([...listSlices(folder, kind), ...ids])].sort();
    },
    withNeeds(names) {
      const closure = new Set(names);
      // A Set's iterator also visits what is added on the way.
      for (const name of closure) {
        for (const needed of read(name).needs) closure.add(needed);
      }
      return [...closure].map(read);
    },
  };
}

/** The manifest of a sliced folder, and the files that hold a locale for all services. See data/README.md. */
import { FORMAT_VERSION, OPT_IN_KINDS, sliceName, type Slice } from '../../../core/src/data/slice.ts';
import type { Manifest } from '../../../core/src/loading/manifest.ts';
import { findKnownLocale } from '../../../core/src/locales/locale-index.ts';

export interface LocaleFiles {
  readonly manifest: Manifest;
  /** The slices of each file by their names, by the id of its locale. */
  readonly files: ReadonlyMap<string, Record<string, Slice>>;
}

const nameOf = ({ kind, id }: Slice): string => sliceName(kind, id);

/** `slices` must hold all that they need. */
export function groupByLocale(slices: readonly Slice[]): LocaleFiles {
  const byName = new Map(slices.map((slice) => [nameOf(slice), slice]));
  const ofLocales = slices.filter(({ kind }) => !OPT_IN_KINDS.includes(kind));
  const kinds = [...new Set(ofLocales.map(({ kind }) => kind))];

  function farthestAncestor(slice: Slice): string {
    return slice.parent ? farthestAncestor(byName.get(sliceName(slice.kind, slice.parent))!) : slice.id;
  }

  function namesNeededBy(id: string): Set<string> {
    const names = new Set(kinds.map((kind) => sliceName(kind, id)).filter((name) => byName.has(name)));
    // A Set's iterator also visits what is added on the way.
    for (const name of names) byName.get(name)!.needs.forEach((needed) => names.add(needed));
    return names;
  }

  const locales: Record<string, string[]> = {};
  const files = new Map<string, Record<string, Slice>>();
  for (const slice of ofLocales) {
    if (files.has(slice.id)) continue;
    const base = farthestAncestor(slice);
    const elsewhere = base === slice.id ? new Set() : namesNeededBy(base);
    const names = [...namesNeededBy(slice.id)].filter(
      (name) => !elsewhere.has(name) || byName.get(name)!.id === slice.id,
    );
    locales[slice.id] = [...new Set([slice.id, base])];
    files.set(slice.id, Object.fromEntries(names.map((name) => [name, byName.get(name)!])));
  }
  const optIns = slices.filter(({ kind }) => OPT_IN_KINDS.includes(kind)).map(nameOf);
  const added = [...files.keys()].filter((id) => !findKnownLocale(id));
  return { manifest: { format: FORMAT_VERSION, kinds, locales, optIns, ...(added.length > 0 && { added }) }, files };
}

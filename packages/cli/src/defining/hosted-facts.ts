/** Writes definitions into the slices of a folder, so that the app that loads them needs no code for it. */
import { root as dateTimeFormat } from '../../../../data/embedded/date-time-format.ts';
import { root as durationFormat } from '../../../../data/embedded/duration-format.ts';
import { root as numberFormat } from '../../../../data/embedded/number-format.ts';
import { root as pluralRules } from '../../../../data/embedded/plural-rules.ts';
import { root as relativeTimeFormat } from '../../../../data/embedded/relative-time-format.ts';
import { lookUp } from '../../../core/src/data/locale-data.ts';
import { OPT_IN_KINDS, sliceName, type Sections, type Slice } from '../../../core/src/data/slice.ts';
import { isKnownMember, nearestKnownLocale, withoutAlias } from '../../../core/src/locales/locale-index.ts';
import type { DefinitionsByTag } from '../../../define-locale/src/definitions.ts';
import { hasOwnFacts } from '../../../define-locale/src/kinds.ts';
import { isAffected, traceLineage, type Lineage } from '../../../define-locale/src/lineage.ts';
import { createOverlay } from '../../../define-locale/src/overlay.ts';
import { encodeOverlay, put, type Overlay } from '../../../define-locale/src/tables.ts';
import type { SliceReader } from '../slices.ts';
import { UsageError } from '../usage-error.ts';
import { createEmptySlice, listDefinedTags, listSources } from './defined-slices.ts';

const ROOTS: Readonly<Record<string, Sections | undefined>> = {
  'date-time-format': dateTimeFormat,
  'duration-format': durationFormat,
  'number-format': numberFormat,
  'plural-rules': pluralRules,
  'relative-time-format': relativeTimeFormat,
};

/** A slice inherits what is written into its ancestors, so it must restate each such fact that it has of its own. */
function createFullOverlay(kind: string, lineage: Lineage): Overlay {
  const overlay = createOverlay(kind, lineage);
  for (let start = 1; start < lineage.length; start++) {
    for (const [section, entries] of Object.entries(createOverlay(kind, lineage.slice(start)))) {
      const restated = Object.keys(entries!).filter((key) => overlay[section]?.[key] === undefined);
      for (const key of restated) put(overlay, section, key, lookUp(lineage[0].data, section, key));
    }
  }
  return overlay;
}

function mergeInto(data: Sections, overlay: Overlay): Sections {
  for (const [section, entries] of Object.entries(overlay)) {
    for (const [, key, value] of (data[section] ?? '').matchAll(/\|([^=|]+)=([^|]*)/g)) entries![key] ??= value;
  }
  return { ...data, ...encodeOverlay(overlay) };
}

function withFacts(slice: Slice, byTag: DefinitionsByTag, reader: SliceReader): Slice {
  const { kind, id } = slice;
  const read = (tag: string): Slice => reader.read(sliceName(kind, tag));
  const root = ROOTS[kind] ?? {};
  const lineage = traceLineage(byTag, id, root, read);
  if (!isAffected(lineage, kind)) return slice;
  const sources = listSources(byTag, id);
  const replaced = lineage.find(({ tag, definition }) => definition?.parent && !sources.includes(tag));
  if (replaced) {
    const { tag } = replaced;
    throw new UsageError(`A folder cannot hold ${id} beside another parent for ${tag}. Leave out one of the two`);
  }
  const base = byTag[id]?.parent ? createEmptySlice(id, sources[1], read(sources.at(-1)!)) : slice;
  const data = mergeInto(base.data, createFullOverlay(kind, lineage));
  // The section makes the service offer the locale, and the host yield.
  const isOffered =
    lineage.some(({ definition }) => hasOwnFacts(definition, kind)) ||
    !isKnownMember(root.lacks ?? '', sources.at(-1)!);
  return { ...base, data: isOffered ? { defined: '', ...data } : data };
}

/** No app asks for the file of en-US, nor without the manifest for that of en-TR. So they come with that of en. */
function listCompanions(byTag: DefinitionsByTag): [id: string, companion: string][] {
  return listDefinedTags(byTag).flatMap((tag): [string, string][] => {
    const id = withoutAlias(nearestKnownLocale(tag));
    return id && id !== tag ? [[id, tag]] : [];
  });
}

/** `slices` with the definitions in them, and then what that makes them need. */
export function writeFactsInto(slices: readonly Slice[], byTag: DefinitionsByTag, reader: SliceReader): Slice[] {
  const companions = listCompanions(byTag);
  const kinds = [...new Set(slices.map(({ kind }) => kind))].filter((kind) => !OPT_IN_KINDS.includes(kind));
  const carriers = reader.withNeeds(companions.flatMap(([id]) => kinds.map((kind) => sliceName(kind, id))));
  return [...new Set([...slices, ...carriers])].map((slice) => {
    if (!kinds.includes(slice.kind)) return slice;
    const written = withFacts(slice, byTag, reader);
    const brought = companions.filter(([id]) => id === slice.id).map(([, tag]) => sliceName(slice.kind, tag));
    return { ...written, needs: [...written.needs, ...brought] };
  });
}

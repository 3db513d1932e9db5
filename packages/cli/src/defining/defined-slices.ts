/** The slices that defined locales need. A tag without a slice in the package gets an empty one. */
import { FORMAT_VERSION, OPT_IN_KINDS, sliceName, type Slice } from '../../../core/src/data/slice.ts';
import { findKnownLocale } from '../../../core/src/locales/locale-index.ts';
import { findRelation, type DefinitionsByTag } from '../../../define-locale/src/definitions.ts';
import { createSliceReader, listKinds, listSlices } from '../slices.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');
const REGIONS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

function leadsTo(alias: string, tag: string): boolean {
  const known = findKnownLocale(alias);
  return !!known?.isAlias && (known.parent === tag || leadsTo(known.parent, tag));
}

/** The defined tags, and the aliases that would pass one of them by, as zh-CN does zh-Hans on its way to zh. */
export function listDefinedTags(byTag: DefinitionsByTag): string[] {
  return Object.keys(byTag).flatMap((tag) => {
    const prefixes = findKnownLocale(tag)?.isAlias ? [tag.split('-')[0], tag] : [];
    const regional = prefixes.flatMap((prefix) => REGIONS.map((region) => `${prefix}-${region}`));
    return [tag, ...regional.filter((alias) => leadsTo(alias, tag))];
  });
}

/** `tag`, and its ancestors as far as the first that has data of its own. */
export function listSources(byTag: DefinitionsByTag, tag: string): string[] {
  const relation = findRelation(byTag, tag);
  return relation?.isAlias ? [tag, ...listSources(byTag, relation.parent)] : [tag];
}

/** It needs the same kinds for its own id as `source`, the slice with its data, does. */
export function createEmptySlice(id: string, parent: string, source: Slice): Slice {
  const { kind } = source;
  const neededKinds = source.needs.filter((name) => name.endsWith(`/${source.id}`)).map((name) => name.split('/')[0]);
  const needs = [sliceName(kind, parent), ...neededKinds.map((needed) => sliceName(needed, id))];
  return { format: FORMAT_VERSION, kind, id, parent, needs, data: {} };
}

export function listEmptySlices(dataFolder: string, byTag: DefinitionsByTag): Slice[] {
  const tags = new Set(listDefinedTags(byTag).flatMap((tag) => listSources(byTag, tag)));
  if (tags.size === 0) return [];
  const reader = createSliceReader(dataFolder);
  const ids = new Set(listSlices(dataFolder, 'plural-rules'));
  const kinds = listKinds(dataFolder).filter((kind) => !OPT_IN_KINDS.includes(kind));
  return [...tags]
    .filter((tag) => !ids.has(tag))
    .map((tag) => listSources(byTag, tag))
    .flatMap((sources) =>
      kinds.map((kind) => createEmptySlice(sources[0], sources[1], reader.read(sliceName(kind, sources.at(-1)!)))),
    );
}

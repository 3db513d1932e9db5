/** A locale and its ancestors, with their data and definitions, and which defined facts reach the locale. */
import type { LocaleData } from '../../core/src/data/locale-data.ts';
import type { Definition } from '../../core/src/data/shared-types.ts';
import type { Sections, Slice } from '../../core/src/data/slice.ts';
import { append, map } from '../../core/src/es5/lists.ts';
import { findRelation, type DefinitionsByTag } from './definitions.ts';
import { bearsOn } from './kinds.ts';

export interface Level {
  readonly tag: string;
  readonly definition: Definition | undefined;
  /** Without any definition. Its id is that of its first slice, or "und". */
  readonly data: LocaleData;
}

/** The locale first. */
export type Lineage = readonly Level[];

/**
 * Aliases and locales that are not loaded lead to the first slice. From there on the slices tell the way, as each
 * holds only what differs from the parent that it was cut from.
 */
export function traceLineage(
  byTag: DefinitionsByTag,
  id: string,
  root: Sections,
  obtain: (id: string) => Slice | undefined,
): Lineage {
  const steps: { tag: string; slice: Slice | undefined }[] = [];
  let slice: Slice | undefined;
  for (let tag = id; tag; tag = slice ? slice.parent : findRelation(byTag, tag)?.parent || '') {
    const isAmongSlices = !!slice;
    slice = isAmongSlices || !byTag[tag]?.parent ? obtain(tag) : undefined;
    if (isAmongSlices && !slice) break;
    append(steps, { tag, slice });
  }
  return map(steps, ({ tag }, start) => {
    const chain: Sections[] = [];
    let dataId = '';
    for (let index = start; index < steps.length; index++) {
      const each = steps[index].slice;
      if (each) append(chain, each.data);
      if (each) dataId ||= each.id;
    }
    append(chain, root);
    return { tag, definition: byTag[tag], data: { id: dataId || 'und', chain } };
  });
}

export function isAffected(lineage: Lineage, kind: string): boolean {
  for (const { definition } of lineage) {
    if (bearsOn(definition, kind)) return true;
  }
  return false;
}

/**
 * The nearest defined fact of one of `paths`, unless a locale on the way there has a fact of its own. That is so if
 * `read` gives another value for it than for its parent.
 */
export function findFact(
  lineage: Lineage,
  paths: readonly string[],
  read: (data: LocaleData) => string | undefined,
): string | undefined {
  for (let index = 0; index < lineage.length; index++) {
    for (const path of paths) {
      const fact = lineage[index].definition?.facts[path];
      if (!fact) continue;
      for (let below = 0; below < index; below++) {
        if (read(lineage[below].data) !== read(lineage[index].data)) return undefined;
      }
      return fact;
    }
  }
  return undefined;
}

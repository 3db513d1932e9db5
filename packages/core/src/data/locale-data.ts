/** One service's data for one locale: the locale's slice, those of its ancestors, and the root data. */
import { append } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';
import { obtainSlice } from './available.ts';
import { supply } from './registry.ts';
import { ownSection, type Sections } from './slice.ts';
import { decodeTable, findInTable, REMOVED } from './tables.ts';

export interface DataKind {
  /** The kind of its slices, which is also the service's subpath. */
  readonly kind: string;
  /** CLDR's root locale, which ships with the code. */
  readonly root: Sections;
}

export interface LocaleData {
  readonly id: string;
  /** The locale's own sections first, the root's last. */
  readonly chain: readonly Sections[];
}

export function getLocaleData(source: DataKind, id: string): LocaleData {
  const chain: Sections[] = [];
  for (let slice = obtainSlice(source.kind, id); slice; slice = obtainSlice(source.kind, slice.parent)) {
    append(chain, slice.data);
  }
  append(chain, source.root);
  return supply.definitions?.layOver(source.kind, source.root, id) || { id, chain };
}

/** One value of a table section, inherited where the locale does not give it. Any text can follow `REMOVED` as JSON. */
export function lookUp(data: LocaleData, section: string, key: string): string | undefined {
  for (const sections of data.chain) {
    const table = ownSection(sections, section);
    const value = table === undefined ? undefined : findInTable(table, key);
    if (value === REMOVED) break;
    if (value !== undefined) return value.slice(0, 2) === REMOVED ? (JSON.parse(value.slice(2)) as string) : value;
  }
  return undefined;
}

/** All of a table section, inherited values included. Decodes on every call: keep the result in a plan. */
export function readTable(data: LocaleData, section: string): Dictionary<string> {
  const entries = createDictionary<string>();
  for (let index = data.chain.length - 1; index >= 0; index--) {
    decodeTable(ownSection(data.chain[index], section) || '', entries);
  }
  return entries;
}

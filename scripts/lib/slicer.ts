/** What a slicer returns. Every file directly in scripts/slicers exports `function slice(): SlicerOutput`. */
import { FORMAT_VERSION, sliceName, type Sections, type Slice } from '../../packages/core/src/data/slice.ts';
import { LOCALES, parentOf } from './locales.ts';
import { encodeTable, type Table } from './tables.ts';

export interface SlicerOutput {
  /** Written to data/<kind>/<id>.json. */
  slices?: Slice[];
  /** Data that ships inside the code: modules data/embedded/<name>.ts, each with its exports. */
  embedded?: Record<string, Record<string, unknown>>;
}

export function createSlice(kind: string, id: string, data: Sections, needs: string[] = [], parent = ''): Slice {
  return {
    format: FORMAT_VERSION,
    kind,
    id,
    parent,
    needs: parent ? [sliceName(kind, parent), ...needs] : needs,
    data,
  };
}

/** One locale's whole data for a service, by section, inherited values included. */
export type LocaleTables = Record<string, Table>;

function encodeSections(tables: LocaleTables, inherited: LocaleTables): Sections {
  const names = [...new Set([...Object.keys(tables), ...Object.keys(inherited)])].sort();
  const sections = names.map((name) => [name, encodeTable(tables[name] ?? {}, inherited[name])] as const);
  return Object.fromEntries(sections.filter(([, encoded]) => encoded !== ''));
}

export interface LocaleSlicing {
  kind: string;
  extract: (locale: string) => LocaleTables;
  /** The names of the slices that a locale needs, besides its parent. */
  needs?: (locale: string) => string[];
  /** For data that does not follow CLDR's main inheritance. The root is "und". */
  parentOf?: (locale: string) => string;
}

/** Slices every locale, each without what it inherits. The root is for the service to embed. */
export function sliceLocales(slicing: LocaleSlicing): { root: Sections; slices: Slice[] } {
  const findParent = slicing.parentOf ?? parentOf;
  const parents = new Set(LOCALES.map(findParent));
  const extracted = new Map<string, LocaleTables>();

  function tablesOf(locale: string): LocaleTables {
    const tables = extracted.get(locale) ?? slicing.extract(locale);
    if (parents.has(locale)) extracted.set(locale, tables);
    return tables;
  }

  const slices = LOCALES.map((locale) => {
    const parent = findParent(locale);
    const data = encodeSections(tablesOf(locale), tablesOf(parent));
    return createSlice(slicing.kind, locale, data, slicing.needs?.(locale), parent === 'und' ? '' : parent);
  });
  return { root: encodeSections(tablesOf('und'), {}), slices };
}

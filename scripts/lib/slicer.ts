/** What a slicer returns. Every file directly in scripts/slicers exports `function slice(): SlicerOutput`. */
import { FORMAT_VERSION, sliceName, type Sections, type Slice } from '../../packages/core/src/data/slice.ts';
import { encodeLacking, isOfferedFor } from './coverage.ts';
import { listPluralOnlyLocales, LOCALES, parentOf, subtagsOf } from './locales.ts';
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

/** A script that the service does not offer brings the language that serves in its place: mn for mn-Mong. */
function listFallbacks(kind: string, locale: string): string[] {
  const { language, script } = subtagsOf(locale);
  const fallsBack = locale === `${language}-${script}` && !isOfferedFor(kind, locale) && isOfferedFor(kind, language);
  return fallsBack ? [sliceName(kind, language)] : [];
}

/**
 * Slices every locale, each without what it inherits. The root is for the service to embed. Its section `lacks` has
 * the locales that the service does not offer. They have slices all the same, so that any locale can be loaded.
 */
export function sliceLocales(slicing: LocaleSlicing): { root: Sections; slices: Slice[] } {
  const { kind } = slicing;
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
    const needs = [...(slicing.needs?.(locale) ?? []), ...listFallbacks(kind, locale)];
    return createSlice(kind, locale, data, needs, parent === 'und' ? '' : parent);
  });
  for (const locale of listPluralOnlyLocales()) {
    const data = isOfferedFor(kind, locale) ? encodeSections(tablesOf(locale), tablesOf('und')) : {};
    slices.push(createSlice(kind, locale, data));
  }
  const lacks = encodeLacking((locale) => isOfferedFor(kind, locale));
  return { root: { ...encodeSections(tablesOf('und'), {}), lacks }, slices };
}

/** The index of packages/core/src/locales/locale-index.ts. Its rows are described in locale-rows.ts. */
import { readRow } from '../../packages/core/src/locales/locale-rows.ts';
import { encodeCodeTable } from '../lib/code-tables.ts';
import { encodeLacking, isTranslated } from '../lib/coverage.ts';
import { findAliases, listIndexedLocales, LOCALES, maximize, parentOf, subtagsOf } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { readJson } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';

const aliases = findAliases();

function relationOf(locale: string): string {
  if (aliases.has(locale)) return `=${aliases.get(locale)}`;
  const parent = parentOf(locale);
  return `:${parent === 'und' ? '' : parent}`;
}

/** The head of the group that lists the locale's region, or undefined if no group does. */
function headOf(locale: string): string | undefined {
  const { language, script, region } = subtagsOf(locale);
  if (region?.length !== 2 || !locale.endsWith(region)) return undefined;
  if (script) return script;
  const parent = relationOf(locale).slice(1);
  if (parent === language) return '';
  return aliases.has(locale) ? undefined : subtagsOf(parent).region;
}

function encodeRow(language: string, locales: readonly string[]): string {
  const groups = new Map<string, string>();
  for (const locale of locales) {
    const head = headOf(locale);
    if (head === undefined) continue;
    const [listed, region] = [groups.get(head) ?? '', subtagsOf(locale).region!];
    groups.set(head, aliases.has(locale) ? region + listed : listed + region);
  }
  const isDefault = (head: string): number => Number(aliases.has(`${language}-${head}`));
  const heads = [...groups.keys()].sort((first, second) => isDefault(second) - isDefault(first));
  const row = heads.map((head) => groups.get(head)! + (head && `.${head}`)).join(',');
  // Only the first group can be the default script's, and a code table holds no empty value.
  const needsEmptyGroup = row === '' || (heads[0].length === 4 && !isDefault(heads[0]));
  return (needsEmptyGroup ? ',' : '') + row.toLowerCase();
}

/** The usual scripts other than Latin, of the languages whose regions have data of their own and name no script. */
function listUsualScripts(): Table {
  const regional = LOCALES.map(subtagsOf).filter(({ script, region }) => region && !script);
  const entries = regional.map(({ language }) => [language, maximize(language).script] as const);
  return Object.fromEntries(entries.filter(([language, script]) => script !== 'Latn' && isTranslated(language)));
}

/** The locales at CLDR's modern level of coverage, for `--locales modern`. */
function listModernLocales(): string[] {
  const levels = readJson('cldr-core/coverageLevels.json').effectiveCoverageLevels;
  return LOCALES.filter((locale) => levels[locale] === 'modern');
}

export function slice(): SlicerOutput {
  const locales = listIndexedLocales();
  const rows: Record<string, string> = {};
  const regular: Table = {};
  for (const language of new Set(locales.map((locale) => subtagsOf(locale).language))) {
    rows[language] = encodeRow(
      language,
      locales.filter((locale) => locale.startsWith(`${language}-`)),
    );
    readRow(language, rows[language], regular);
  }
  // An empty relation takes back a locale that the rules would make up.
  const actual: Table = Object.fromEntries(Object.keys(regular).map((locale) => [locale, '']));
  for (const locale of locales) actual[locale] = relationOf(locale);
  return {
    embedded: {
      'locale-index': {
        rows: encodeCodeTable(rows),
        irregular: encodeTable(actual, regular),
        scripts: encodeTable(listUsualScripts()),
      },
      coverage: { modernLocales: listModernLocales() },
      'stub-locales': { stubs: encodeLacking(isTranslated) },
    },
  };
}

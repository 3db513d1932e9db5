/** The index of packages/core/src/locales/locale-index.ts. */
import { findAliases, LOCALES, parentOf, subtagsOf, truncate } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { packLowercase } from '../lib/tables.ts';

function describeRelation(locale: string, alias: string | undefined): string {
  if (alias) return `=${alias === truncate(locale) ? '' : alias}`;
  const parent = parentOf(locale);
  if (parent === truncate(locale)) return '';
  return `:${parent === 'und' ? '' : parent}`;
}

export function slice(): SlicerOutput {
  const aliases = findAliases();
  const rows: Record<string, string[]> = {};
  for (const locale of [...new Set([...LOCALES, ...aliases.keys()])].sort()) {
    if (locale === 'und') continue;
    const { language } = subtagsOf(locale);
    const entry = locale.slice(language.length + 1) + describeRelation(locale, aliases.get(locale));
    rows[language] ??= [];
    if (entry) rows[language].push(entry);
  }
  const table = Object.fromEntries(Object.entries(rows).map(([language, entries]) => [language, entries.join(',')]));
  return { embedded: { 'locale-index': { index: packLowercase(table) } } };
}

/** The tables of packages/locale/src/likely-subtags.ts. */
import { LIKELY_SUBTAGS } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf } from '../lib/sources.ts';
import { packTable, type Table } from '../lib/tables.ts';

function scriptAndRegionOf(likely: string): string {
  return likely.slice(likely.indexOf('-') + 1);
}

export function slice(): SlicerOutput {
  const entries = entriesOf<string>(LIKELY_SUBTAGS).sort(([a], [b]) => (a < b ? -1 : 1));
  const isLanguage = (key: string): boolean => key !== 'und' && !key.includes('-');
  const plain = entries.filter(([key]) => isLanguage(key));
  const pairs = [...new Set(plain.map(([, likely]) => scriptAndRegionOf(likely)))].sort();
  if (pairs.length > 36 ** 2) throw new Error('Two base-36 digits no longer index the scripts and regions.');

  const languages: Table = {};
  for (const [language, likely] of plain) {
    const index = pairs.indexOf(scriptAndRegionOf(likely)).toString(36).padStart(2, '0');
    const start = language.slice(0, 2);
    languages[start] = `${languages[start] ?? ''}${language[2] ?? '-'}${index}`;
  }
  const tables = {
    languages: packTable(languages),
    scriptsAndRegions: pairs.join(','),
    compounds: packTable(Object.fromEntries(entries.filter(([key]) => !isLanguage(key)))),
  };
  return { embedded: { 'likely-subtags': tables } };
}

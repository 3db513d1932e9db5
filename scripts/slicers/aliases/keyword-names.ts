/** The long names that ICU, and so Apple, gives the keys of a default locale and their values: `calendar=gregorian`. */
import { entriesOf, readJson } from '../../lib/sources.ts';
import { encodeTable } from '../../lib/tables.ts';

const FILES = { ca: 'calendar', co: 'collation', hc: 'calendar', nu: 'number' };

/** A longer name is no subtag, so the aliases of tags do not have it. */
const LONGEST_SUBTAG = 8;

export function encodeKeywordNames(): string {
  const names: Record<string, string> = {};
  for (const [key, file] of Object.entries(FILES)) {
    const values = readJson(`cldr-bcp47/bcp47/${file}.json`).keyword.u[key];
    names[values._alias] = key;
    // No service has a numbering system with a long name.
    for (const [value, { _alias }] of key === 'nu' ? [] : entriesOf(values)) {
      if (_alias?.length > LONGEST_SUBTAG && !_alias.includes('-')) names[_alias] = value;
    }
  }
  return encodeTable(names);
}

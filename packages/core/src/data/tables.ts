/**
 * Tables: strings of the form `|key=value|key=value|`, which are searched in place and so cost nothing to
 * load. The encoder is scripts/lib/tables.ts.
 */
import { createDictionary, type Dictionary } from '../es5/records.ts';

/** The value by which a locale removes a key that its parent has. */
export const REMOVED = '^^';

/** The value of `key`, which must not hold "|" or "=". */
export function findInTable(table: string, key: string): string | undefined {
  const found = table.indexOf(`|${key}=`);
  if (found < 0) return undefined;
  const start = found + key.length + 2;
  return table.slice(start, table.indexOf('|', start));
}

/** Decodes a whole table, on top of `entries` if given. */
export function decodeTable(table: string, entries = createDictionary<string>()): Dictionary<string> {
  for (let start = 1; start < table.length;) {
    const equals = table.indexOf('=', start);
    const end = table.indexOf('|', equals);
    // A hosted file may be damaged.
    if (equals < 0 || end < 0) break;
    const key = table.slice(start, equals);
    const value = table.slice(equals + 1, end);
    if (value === REMOVED) delete entries[key];
    else entries[key] = value;
    start = end + 1;
  }
  return entries;
}

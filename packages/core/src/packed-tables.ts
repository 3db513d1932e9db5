/**
 * Packed tables, for the embedded data that every bundle carries: they gzip to about three quarters of a plain
 * table. The encoder is `packTable` in scripts/lib/tables.ts.
 *
 * All keys come first, then all values. Each item starts with one of `MARKS`, whose index says how many leading
 * characters it shares: a key with the key before it, and a value with its own key.
 */
import { append } from './lists.ts';
import { createDictionary, type Dictionary } from './records.ts';

/** Characters that code is full of, so that gzip gives them short codes. */
export const MARKS = '().;{}[]';

function unpack(packed: string): Dictionary<string> {
  const items: string[] = [];
  let start = 0;
  for (let end = 1; end <= packed.length; end++) {
    if (end < packed.length && MARKS.indexOf(packed[end]) < 0) continue;
    append(items, packed.slice(start, end));
    start = end;
  }
  const expand = (item: string, base: string): string => base.slice(0, MARKS.indexOf(item.charAt(0))) + item.slice(1);
  const entries = createDictionary<string>();
  const count = items.length / 2;
  for (let index = 0, key = ''; index < count; index++) {
    key = expand(items[index], key);
    entries[key] = expand(items[count + index], key);
  }
  return entries;
}

/** A lookup that unpacks the table on first use. */
export function createPackedLookup(packed: string): (key: string) => string | undefined {
  let entries: Dictionary<string> | undefined;
  return (key) => (entries ??= unpack(packed))[key];
}

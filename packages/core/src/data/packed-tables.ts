/**
 * Packed tables, for large embedded tables with keys of any shape: they gzip to about three quarters of a plain
 * table. The encoder is `packTable` in scripts/lib/tables.ts.
 *
 * All keys come first, then all values. Each item starts with one of `MARKS`, whose index says how many leading
 * characters it shares: a key with the key before it, and a value with its own key.
 */
import { join } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';

/** Characters that code is full of, so that gzip gives them short codes. */
export const MARKS = '().;{}[]';

function expand(item: string, base: string): string {
  return base.slice(0, item.charCodeAt(0) - 0x30) + item.slice(1);
}

function unpack(packed: string): Dictionary<string> {
  // This runs once, before any JIT, where the engine's split and join beat a loop over the characters.
  let separated = packed;
  for (let shared = 0; shared < MARKS.length; shared++) separated = join(separated.split(MARKS[shared]), `|${shared}`);
  const items = separated.split('|');
  const entries = createDictionary<string>();
  const count = (items.length - 1) / 2;
  for (let index = 1, key = ''; index <= count; index++) {
    key = expand(items[index], key);
    entries[key] = expand(items[count + index], key);
  }
  return entries;
}

/** A lookup that unpacks the table on first use. */
export function createPackedLookup(packed: string): (key: string) => string | undefined {
  let entries: Dictionary<string> | undefined;
  return (key) => (entries ||= unpack(packed))[key];
}

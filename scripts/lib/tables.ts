/** The encoder for packages/core/src/data/tables.ts. */
import { MARKS } from '../../packages/core/src/data/packed-tables.ts';
import { REMOVED } from '../../packages/core/src/data/tables.ts';

/** An entry whose value is undefined is left out. */
export type Table = Record<string, string | undefined>;

/** Encodes the entries in which `table` differs from `inherited`, sorted by key; "" if there are none. */
export function encodeTable(table: Table, inherited: Table = {}): string {
  let encoded = '';
  for (const key of [...new Set([...Object.keys(table), ...Object.keys(inherited)])].sort()) {
    const value = table[key];
    if (value === inherited[key]) continue;
    if (/[|=]/.test(key) || value?.startsWith(REMOVED) || value?.includes('|')) {
      throw new Error(`A table cannot hold ${JSON.stringify(key)}: ${JSON.stringify(value)}. Escape it in the slicer.`);
    }
    encoded += `|${key}=${value ?? REMOVED}`;
  }
  return encoded && `${encoded}|`;
}

function packItem(item: string, base: string): string {
  if (Array.from(`${MARKS}|`).some((mark) => item.includes(mark)))
    throw new Error(`A packed table cannot hold ${JSON.stringify(item)}.`);
  let shared = 0;
  while (shared < MARKS.length - 1 && shared < item.length && item[shared] === base[shared]) shared++;
  return MARKS[shared] + item.slice(shared);
}

/** The encoder for packages/core/src/data/packed-tables.ts. */
export function packTable(table: Table): string {
  const keys = Object.keys(table)
    .filter((key) => table[key] !== undefined)
    .sort();
  const packedKeys = keys.map((key, index) => packItem(key, keys[index - 1] ?? ''));
  return [...packedKeys, ...keys.map((key) => packItem(table[key]!, key))].join('');
}

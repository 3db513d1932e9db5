/** The encoder for packages/core/src/tables.ts. */
import { REMOVED } from '../../packages/core/src/tables.ts';

/** An entry whose value is undefined is left out. */
export type Table = Record<string, string | undefined>;

/** Encodes the entries in which `table` differs from `inherited`, sorted by key; "" if there are none. */
export function encodeTable(table: Table, inherited: Table = {}): string {
  let encoded = '';
  for (const key of [...new Set([...Object.keys(table), ...Object.keys(inherited)])].sort()) {
    const value = table[key];
    if (value === inherited[key]) continue;
    if (/[|=]/.test(key) || value === REMOVED || value?.includes('|')) {
      throw new Error(`A table cannot hold ${JSON.stringify(key)}: ${JSON.stringify(value)}. Escape it in the slicer.`);
    }
    encoded += `|${key}=${value ?? REMOVED}`;
  }
  return encoded && `${encoded}|`;
}

import type { Table } from './tables.ts';

/** The entries of a short or narrow style that a lookup would not find in the next longer one. */
export function withoutShared(table: Table, longer: Table): Table {
  return Object.fromEntries(Object.entries(table).filter(([key, value]) => value !== longer[key]));
}

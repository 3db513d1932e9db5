/**
 * A number for each code unit, 0 unless it was set. The table is flat, and grows as far as the scripts in use need.
 * Read it as `table[unit] | 0`: on an interpreter, a function for that would cost more than the rest of a comparison.
 */
import { append } from '../../../core/src/es5/lists.ts';

export type UnitTable = number[];

const SMALLEST_SIZE = 0x200;

function allocate(size: number): UnitTable {
  if (typeof Int32Array === 'function') return new Int32Array(size) as unknown as UnitTable;
  const table: UnitTable = [];
  while (table.length < size) append(table, 0);
  return table;
}

export function createUnitTable(): UnitTable {
  return allocate(SMALLEST_SIZE);
}

/** Gives `table`, or a larger copy of it, with the value set. */
export function withValue(table: UnitTable, unit: number, value: number): UnitTable {
  let size = table.length;
  while (size <= unit) size *= 2;
  const result = size > table.length ? allocate(size) : table;
  if (result !== table) for (let index = 0; index < table.length; index++) result[index] = table[index];
  result[unit] = value;
  return result;
}

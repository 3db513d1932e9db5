/** The encoders for packages/core/src/data/blocks.ts and number-lists.ts. */
import { BLOCK_SIZE } from '../../../packages/core/src/data/blocks.ts';
import type { Table } from '../../lib/tables.ts';

export function signed(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value;
}

export function list(values: readonly number[], origin: number): number[] {
  return [values.length, ...values.map((value) => signed(value - origin))];
}

/** `encode` gets the entries of each block that has some, in ascending order, and the block's first code point. */
export function encodeBlocks<Value>(
  values: Iterable<[codePoint: number, value: Value]>,
  encode: (entries: [codePoint: number, value: Value][], start: number) => string,
): Table {
  const blocks: Record<string, [number, Value][]> = {};
  for (const entry of [...values].sort(([a], [b]) => a - b)) {
    (blocks[Math.floor(entry[0] / BLOCK_SIZE)] ??= []).push(entry);
  }
  return Object.fromEntries(
    Object.entries(blocks).map(([index, entries]) => [index, encode(entries, Number(index) * BLOCK_SIZE)]),
  );
}

/** The radical-stroke order of ideographs, which is opt-in data. Without it they sort in the UCA's implicit order. */
import { obtainSlice } from '../../../core/src/data/available.ts';
import { createBlockLookup } from '../../../core/src/data/blocks.ts';
import { readSigned } from '../../../core/src/data/number-lists.ts';
import { findInTable } from '../../../core/src/data/tables.ts';
import { readVarint, type VarintReader } from '../../../core/src/data/varints.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';

export const HAN_ORDER_ID = 'han';

/** From an ideograph's place in the implicit order to its place in the radical-stroke order. */
export type HanOrder = (index: number) => number | undefined;

/** A block is a list of runs of ascending places: the distance from the end of the last run, and a length. */
export function decodeHanOrder(reader: VarintReader, start: number): Dictionary<number> {
  const block = createDictionary<number>();
  let index = start;
  let place = 0;
  while (reader.position < reader.text.length) {
    place += readSigned(reader);
    for (let count = readVarint(reader); count > 0; count--) block[index++] = place++;
  }
  return block;
}

let hanOrder: HanOrder | undefined;

export function findHanOrder(): HanOrder | undefined {
  const table = obtainSlice('collations', HAN_ORDER_ID)?.data.order;
  if (table === undefined) return undefined;
  return (hanOrder ??= createBlockLookup((key) => findInTable(table, key), decodeHanOrder));
}

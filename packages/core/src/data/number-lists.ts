/** What the collation data builds from varints. The encoders are in scripts/slicers/collation/blocks.ts. */
import { append } from '../es5/lists.ts';
import { readVarint, type VarintReader } from './varints.ts';

/** The numbers 0, -1, 1, -2 and so on are stored as 0, 1, 2, 3. */
export function readSigned(reader: VarintReader): number {
  const value = readVarint(reader);
  return value & 1 ? -((value + 1) >> 1) : value >> 1;
}

/** A count, then that many numbers, each as its distance from `origin`. */
export function readList(reader: VarintReader, origin: number): number[] {
  const list: number[] = [];
  for (let count = readVarint(reader); count > 0; count--) append(list, origin + readSigned(reader));
  return list;
}

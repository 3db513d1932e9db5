/** The encoder for packages/collator/src/data/han-order.ts. */
import { encodeVarints } from '../../lib/varints.ts';
import { signed } from './blocks.ts';

/** The entries are consecutive, and begin with the block. */
export function encodeHanOrder(entries: [index: number, place: number][]): string {
  const runs: [distance: number, length: number][] = [];
  let expected = 0;
  for (const [, place] of entries) {
    if (place === expected && runs.length > 0) runs.at(-1)![1]++;
    else runs.push([signed(place - expected), 1]);
    expected = place + 1;
  }
  return encodeVarints(runs.flat());
}

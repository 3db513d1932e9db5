/** The encoder for packages/core/src/data/code-point-map.ts. */
import { encodeVarints } from './varints.ts';

export const CODE_POINT_COUNT = 0x110000;

export function encodeCodePointMap(valueOf: (codePoint: number) => number): string {
  const runs: number[] = [];
  for (let codePoint = 0; codePoint < CODE_POINT_COUNT; codePoint++) {
    const value = valueOf(codePoint);
    if (runs.length > 0 && runs.at(-2) === value) runs[runs.length - 1]++;
    else runs.push(value, 1);
  }
  return encodeVarints(runs);
}

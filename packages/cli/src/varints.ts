/** The encoder for packages/core/src/data/varints.ts. */
import { FINAL_ZERO, LEADING_ZERO, VARINT_BASE } from '../../core/src/data/varints.ts';

function encodeVarint(value: number): string {
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`A varint cannot hold ${value}.`);
  let encoded = String.fromCharCode(FINAL_ZERO + (value % VARINT_BASE));
  for (let rest = Math.floor(value / VARINT_BASE); rest > 0; rest = Math.floor(rest / VARINT_BASE)) {
    encoded = String.fromCharCode(LEADING_ZERO + (rest % VARINT_BASE)) + encoded;
  }
  return encoded;
}

export function encodeVarints(values: readonly number[]): string {
  return values.map(encodeVarint).join('');
}

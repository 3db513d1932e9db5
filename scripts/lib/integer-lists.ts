/** The encoder for packages/core/src/integer-lists.ts. */
import { FINAL_RADIX, FINAL_ZERO, LEADING_RADIX, LEADING_ZERO } from '../../packages/core/src/integer-lists.ts';

function encodeInteger(integer: number): string {
  if (!Number.isSafeInteger(integer) || integer < 0) throw new Error(`A list of integers cannot hold ${integer}.`);
  const codes = [FINAL_ZERO + (integer % FINAL_RADIX)];
  for (let rest = Math.floor(integer / FINAL_RADIX); rest > 0; rest = Math.floor(rest / LEADING_RADIX)) {
    codes.unshift(LEADING_ZERO + (rest % LEADING_RADIX));
  }
  return String.fromCharCode(...codes);
}

export function encodeIntegers(integers: readonly number[]): string {
  return integers.map(encodeInteger).join('');
}

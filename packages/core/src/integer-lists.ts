/**
 * Lists of natural numbers as printable ASCII that needs no escape in JSON or in a table. A number is any
 * count of leading digits, most significant first, and one final digit. The encoder is
 * scripts/lib/integer-lists.ts.
 */
import { append } from './lists.ts';

/** The final digits are "#" to "[". */
export const FINAL_ZERO = 0x23;
export const FINAL_RADIX = 57;
/** The leading digits are "]" to "{". */
export const LEADING_ZERO = 0x5d;
export const LEADING_RADIX = 31;

export function decodeIntegers(text: string): number[] {
  const integers: number[] = [];
  let leading = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= LEADING_ZERO) {
      leading = leading * LEADING_RADIX + code - LEADING_ZERO;
    } else {
      append(integers, leading * FINAL_RADIX + code - FINAL_ZERO);
      leading = 0;
    }
  }
  return integers;
}

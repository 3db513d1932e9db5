/**
 * Rounding as `toFixed` is specified: from the exact binary value, with a tie going away from zero. The engine's
 * own method stops at 1e21, takes no BigInt, and on older engines is limited to 20 digits or is wrong.
 */
import { repeat } from '../text.ts';

/** The value 0.`digits` × 10^`point`. The digits start with a zero only for zero itself. */
export type ExactDigits = readonly [digits: string, point: number];

/** `factor` times ten is a safe integer. */
function multiply(digits: string, factor: number): string {
  let product = '';
  let carry = 0;
  for (let index = digits.length - 1; index >= 0 || carry > 0; index--) {
    const sum = +digits.charAt(index) * factor + carry;
    carry = Math.floor(sum / 10);
    product = (sum % 10) + product;
  }
  return product;
}

/** `magnitude` is finite and not negative. */
export function toExactDigits(magnitude: number | bigint): ExactDigits {
  let integer = magnitude;
  let twos = 0;
  if (typeof integer === 'number') {
    // Both steps are exact, and leave a safe integer.
    for (; integer > 1e14; twos++) integer /= 2;
    for (; integer % 1 !== 0; twos--) integer *= 2;
  }
  // Halving is multiplying by five and moving the point.
  let digits = `${integer}`;
  for (let remaining = Math.abs(twos); remaining > 0;) {
    let factor = 1;
    for (; remaining > 0 && factor < 1e14; remaining--) factor *= twos < 0 ? 5 : 2;
    digits = multiply(digits, factor);
  }
  return [digits, digits.length + (twos < 0 ? twos : 0)];
}

/** The first `count` digits, rounded. A carry out of them makes it one digit more. */
export function roundDigits(digits: string, count: number): string {
  if (count < 0) return '';
  if (digits.charAt(count) < '5') return digits.slice(0, count) + repeat('0', count - digits.length);
  let last = count - 1;
  while (digits.charAt(last) === '9') last--;
  return digits.substring(0, last) + (+digits.charAt(last) + 1) + repeat('0', count - 1 - last);
}

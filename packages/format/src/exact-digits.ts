/**
 * Rounding as `toFixed` is specified: from the exact binary value, with a tie going away from zero. The engine's
 * own method stops at 1e21, takes no BigInt, and on older engines is limited to 20 digits or is wrong.
 */
import { padWithZeros, repeat } from './text.ts';

/** The value 0.`digits` × 10^`point`. The digits start with a zero only for zero itself. */
export interface ExactDigits {
  readonly digits: string;
  readonly point: number;
}

const MAX_SAFE_INTEGER = 9007199254740991;
/** Groups of this many digits, times 5 to the `POWER_STEP`, stay safe integers. */
const GROUP_LENGTH = 7;
const GROUP_LIMIT = 1e7;
const POWER_STEP = 12;

function multiply(digits: string, factor: number): string {
  let product = '';
  let carry = 0;
  for (let end = digits.length; ; end -= GROUP_LENGTH) {
    const sum = +digits.substring(end - GROUP_LENGTH, end) * factor + carry;
    if (end <= GROUP_LENGTH) return sum + product;
    carry = Math.floor(sum / GROUP_LIMIT);
    product = padWithZeros(`${sum - carry * GROUP_LIMIT}`, GROUP_LENGTH) + product;
  }
}

/** `magnitude` is finite and not negative. */
export function toExactDigits(magnitude: number | bigint): ExactDigits {
  let integer = magnitude;
  let twos = 0;
  if (typeof integer === 'number') {
    for (; integer > MAX_SAFE_INTEGER; twos++) integer /= 2;
    for (; integer !== Math.floor(integer); twos--) integer *= 2;
  }
  // Halving is multiplying by five and moving the point.
  let digits = `${integer}`;
  for (let remaining = Math.abs(twos); remaining > 0; remaining -= POWER_STEP) {
    digits = multiply(digits, Math.round(Math.pow(twos < 0 ? 5 : 2, Math.min(remaining, POWER_STEP))));
  }
  return { digits, point: digits.length + Math.min(twos, 0) };
}

/** The first `count` digits, rounded. A carry out of them makes it one digit more. */
export function roundDigits(digits: string, count: number): string {
  if (count < 0) return '';
  if (digits.charAt(count) < '5') return digits.slice(0, count) + repeat('0', count - digits.length);
  let last = count - 1;
  while (digits.charAt(last) === '9') last--;
  return digits.substring(0, last) + (+digits.charAt(last) + 1) + repeat('0', count - 1 - last);
}

/** Rounding to an increment, in exact arithmetic. */
import type { Options } from '../service.ts';

/** `units` times ten to the power of `exponent`. */
interface Exact {
  readonly units: bigint;
  readonly exponent: number;
}

function parse(value: number | string): Exact {
  const [, integer, fraction = '', exponent = 0] = /(\d+)(?:\.(\d+))?(?:e(.*))?/.exec(String(value))!;
  return { units: BigInt(integer + fraction), exponent: Number(exponent) - fraction.length };
}

/**
 * `value` rounded to a multiple of the increment, as a numeric string. The number is shown divided by ten to the power
 * of `scale`. Node makes the last decision, on a small number that has the same sign, parity and side of the half.
 */
export function roundToIncrement(value: number | string, resolved: Options, scale: number): string {
  const { units, exponent } = parse(value);
  const place = scale - (resolved.maximumFractionDigits as number);
  const increment = BigInt(resolved.roundingIncrement as number);
  const dividend = units * 10n ** BigInt(Math.max(exponent - place, 0));
  const divisor = increment * 10n ** BigInt(Math.max(place - exponent, 0));
  const [quotient, twiceRest] = [dividend / divisor, (dividend % divisor) * 2n];
  const rest = twiceRest === 0n ? 0 : 0.5 + Math.sign(Number(twiceRest - divisor)) / 4;
  const sign = Number(value) < 0 || Object.is(value, -0) ? '-' : '';
  const small = Number(`${sign}${Number(quotient % 2n) + rest}`);
  const rounding: Options = { maximumFractionDigits: 0, signDisplay: 'never', roundingMode: resolved.roundingMode };
  const multiple = quotient - (quotient % 2n) + BigInt(small.toLocaleString('en', rounding));
  return `${sign}${multiple * increment}e${place}`;
}

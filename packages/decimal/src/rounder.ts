/** What rounding starts from and what it gives, for both the exact and the quick way. */
import type { Notation, ResolvedDigitOptions } from './digit-options.ts';

export interface Rounder {
  readonly digits: ResolvedDigitOptions;
  readonly notation: Notation;
  /** For compact notation, the exponent of each magnitude from 0 up, as base-36 digits. The last goes on. */
  readonly compactExponents: string;
  /** The power of ten that values are multiplied by: 2 for percentages. */
  readonly shift: number;
  /** Whether the mode rounds to the nearest multiple of one unit, so that only ties depend on it. */
  readonly roundsToNearest: boolean;
}

/** A rounded value as it is shown: `integer`.`fraction` × 10^`exponent`. */
export interface Quantity {
  readonly isNegative: boolean;
  readonly isZero: boolean;
  /** A safe integer, or digits without leading zeros. */
  readonly integer: number | string;
  /** A safe integer that lacks its leading zeros, or all the digits. */
  readonly fraction: number | string;
  readonly fractionLength: number;
  readonly exponent: number;
  /** The power of ten of the whole value's first digit. Set for notations other than "standard" only. */
  readonly magnitude: number;
}

export function createRounder(
  digits: ResolvedDigitOptions,
  notation: Notation,
  compactExponents: string,
  shift: number,
): Rounder {
  const roundsToNearest = digits.roundingIncrement === 1 && digits.roundingMode.slice(0, 4) === 'half';
  return { digits, notation, compactExponents, shift, roundsToNearest };
}

/** https://tc39.es/ecma402/#sec-computeexponentformagnitude */
export function computeExponentForMagnitude(rounder: Rounder, magnitude: number): number {
  const { notation, compactExponents } = rounder;
  if (notation === 'standard') return 0;
  if (notation === 'scientific') return magnitude;
  if (notation === 'engineering') return Math.floor(magnitude / 3) * 3;
  if (magnitude < 0) return 0;
  const code = compactExponents.charCodeAt(Math.min(magnitude, compactExponents.length - 1));
  return code - (code > 0x39 ? 0x57 : 0x30);
}

/** The fraction's digits, leading zeros included. */
export function fractionDigitsOf(quantity: Quantity): string {
  if (quantity.fractionLength === 0) return '';
  const digits = `${quantity.fraction}`;
  const missing = quantity.fractionLength - digits.length;
  return missing === 0 ? digits : '0000000000000000000000'.slice(0, missing) + digits;
}

/** Rounding, with a fast path in floating point that steps aside wherever it could be wrong. */
import { toDecimal, type MathematicalValue } from './decimal.ts';
import { roundExactly } from './round-exactly.ts';
import { computeExponentForMagnitude, type Quantity, type Rounder } from './rounder.ts';

/** The powers of ten that are exact as doubles. */
export const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

const MAX_POWER = 22;
const MAX_MAGNITUDE = 14;
const MIN_MAGNITUDE = -7;

/** A double and its scaling each differ from the exact decimal by 2^-53 of it at most. This is 4 times both. */
const RELATIVE_ERROR = 1 / 1125899906842624;

/** The power of ten of the first digit. Beyond the limits, it is one past them. */
function magnitudeOf(absolute: number): number {
  let magnitude = 0;
  if (absolute >= 1) {
    while (magnitude <= MAX_MAGNITUDE && absolute >= POWERS_OF_TEN[magnitude + 1]) magnitude++;
  } else {
    while (magnitude >= MIN_MAGNITUDE && absolute < 1 / POWERS_OF_TEN[0 - magnitude]) magnitude--;
  }
  return magnitude;
}

/** Undefined near a tie, for too many digits, and where rounding reaches the next power of ten. */
export function roundQuickly(rounder: Rounder, x: number): Quantity | undefined {
  const { digits, shift } = rounder;
  const absolute = x < 0 ? -x : x;
  const significantDigits = digits.maximumSignificantDigits;
  const needsMagnitude = significantDigits !== undefined || rounder.notation !== 'standard';
  let places = digits.maximumFractionDigits;
  let minimumPlaces = digits.minimumFractionDigits!;
  let magnitude = 0;
  let exponent = 0;
  if (needsMagnitude) {
    magnitude = magnitudeOf(absolute);
    if (magnitude < MIN_MAGNITUDE || magnitude + shift > MAX_MAGNITUDE) return undefined;
    magnitude += shift;
    exponent = computeExponentForMagnitude(rounder, magnitude);
    if (significantDigits !== undefined) {
      const integerDigits = magnitude - exponent + 1;
      const significantPlaces = significantDigits - integerDigits;
      if (places === undefined || places > significantPlaces !== (digits.roundingPriority === 'morePrecision')) {
        places = significantPlaces;
        minimumPlaces = Math.max(digits.minimumSignificantDigits! - integerDigits, 0);
      }
    }
  }

  let fractionLength = places!;
  const power = fractionLength + shift - exponent;
  if (power > MAX_POWER || fractionLength > MAX_POWER) return undefined;
  const scaled = power < 0 ? absolute / POWERS_OF_TEN[-power] : absolute * POWERS_OF_TEN[power];
  const units = Math.floor(scaled + 0.5);
  const distance = scaled < units ? units - scaled : scaled - units;
  if (!(distance < 0.5 - (scaled + 1) * RELATIVE_ERROR)) return undefined;
  if (needsMagnitude && (units === 0 || units >= POWERS_OF_TEN[magnitude - exponent + 1 + fractionLength])) {
    return undefined;
  }

  let integer: number;
  let fraction = 0;
  if (fractionLength <= 0) {
    integer = units * POWERS_OF_TEN[0 - fractionLength];
    fractionLength = 0;
  } else {
    const unit = POWERS_OF_TEN[fractionLength];
    integer = Math.floor(units / unit);
    fraction = units - integer * unit;
    if (fraction === 0) fractionLength = digits.trailingZeroDisplay === 'auto' ? minimumPlaces : 0;
    // Floating-point `%` is several times slower than this division.
    while (fractionLength > minimumPlaces && Math.floor(fraction / 10) * 10 === fraction) {
      fraction /= 10;
      fractionLength--;
    }
  }
  const isNegative = x < 0 || (x === 0 && 1 / x < 0);
  return { isNegative, isZero: units === 0, integer, fraction, fractionLength, exponent, magnitude };
}

/** `x` must be finite. */
export function round(rounder: Rounder, x: MathematicalValue): Quantity {
  const quick = typeof x === 'number' && rounder.roundsToNearest ? roundQuickly(rounder, x) : undefined;
  return quick || roundExactly(rounder, toDecimal(x));
}

/** Rounding on decimal digits, for any value and all options: https://tc39.es/ecma402/#sec-formatnumerictostring */
import { repeat } from '../../core/src/es5/strings.ts';
import { createDecimal, type Decimal } from './decimal.ts';
import type { ResolvedDigitOptions, RoundingMode } from './digit-options.ts';
import { computeExponentForMagnitude, type Quantity, type Rounder } from './rounder.ts';

interface RawResult {
  readonly rounded: Decimal;
  /** How many fraction digits are shown even if they are zeros. */
  readonly minimumPlaces: number;
  readonly roundingMagnitude: number;
}

/** Every increment, doubled, divides 10^5, so that many digits decide the rounding. */
const TAIL_LENGTH = 5;
const TAIL_LIMIT = 1e5;

/**
 * GetUnsignedRoundingMode and ApplyUnsignedRoundingMode, for a value strictly between two candidates.
 * `pastHalf` is negative, zero or positive as the value is below, at or above their middle.
 */
function roundsAway(mode: RoundingMode, isNegative: boolean, pastHalf: number, isLowerOdd: boolean): boolean {
  if (pastHalf !== 0 && mode.charAt(0) === 'h') return pastHalf > 0;
  if (mode === 'ceil' || mode === 'halfCeil') return !isNegative;
  if (mode === 'floor' || mode === 'halfFloor') return isNegative;
  return mode === 'halfEven' ? isLowerOdd : mode === 'expand' || mode === 'halfExpand';
}

/** A stand-in for the digits from `kept` on, as a share of one unit: 0, 0.25, 0.5 or 0.75. */
function droppedShare(digits: string, kept: number): number {
  if (kept >= digits.length) return 0;
  if (kept < 0 || digits.charAt(kept) < '5') return 0.25;
  return digits.charAt(kept) === '5' && kept + 1 === digits.length ? 0.5 : 0.75;
}

function addOne(digits: string): string {
  let last = digits.length - 1;
  while (digits.charAt(last) === '9') last--;
  return digits.slice(0, Math.max(last, 0)) + (Number(digits.charAt(last)) + 1) + repeat('0', digits.length - last - 1);
}

/** Rounds to a multiple of `increment` × 10^-`places`. */
function roundToPlaces(x: Decimal, places: number, increment: number, mode: RoundingMode): Decimal {
  const kept = x.point + places;
  if (x.digits === '' || (increment === 1 && kept >= x.digits.length)) return x;
  const units = kept > 0 ? x.digits.slice(0, kept) + repeat('0', kept - x.digits.length) : '';
  let head = units.slice(0, -TAIL_LENGTH);
  let tail = Number(units.slice(-TAIL_LENGTH));
  const excess = (tail % increment) + droppedShare(x.digits, kept);
  tail -= tail % increment;
  if (excess > 0 && roundsAway(mode, x.isNegative, excess - increment / 2, (tail / increment) % 2 === 1)) {
    tail += increment;
    if (tail === TAIL_LIMIT) head = addOne(head);
  }
  const digits = head + String(TAIL_LIMIT + tail).slice(1);
  return createDecimal(x.isNegative, digits, digits.length - places);
}

/** https://tc39.es/ecma402/#sec-torawprecision */
function toRawPrecision(x: Decimal, minimum: number, maximum: number, mode: RoundingMode): RawResult {
  const rounded = roundToPlaces(x, maximum - x.point, 1, mode);
  const point = rounded.digits === '' ? 1 : rounded.point;
  return { rounded, minimumPlaces: minimum - point, roundingMagnitude: point - maximum };
}

/** https://tc39.es/ecma402/#sec-torawfixed */
function toRawFixed(x: Decimal, minimum: number, maximum: number, increment: number, mode: RoundingMode): RawResult {
  return { rounded: roundToPlaces(x, maximum, increment, mode), minimumPlaces: minimum, roundingMagnitude: -maximum };
}

function roundByOptions(options: ResolvedDigitOptions, x: Decimal): RawResult {
  const { maximumSignificantDigits, maximumFractionDigits, roundingIncrement, roundingMode } = options;
  const significant =
    maximumSignificantDigits === undefined
      ? undefined
      : toRawPrecision(x, options.minimumSignificantDigits!, maximumSignificantDigits, roundingMode);
  if (significant) {
    if (maximumFractionDigits === undefined) return significant;
    const fixedIsMorePrecise = -maximumFractionDigits < significant.roundingMagnitude;
    if (fixedIsMorePrecise !== (options.roundingPriority === 'morePrecision')) return significant;
  }
  return toRawFixed(x, options.minimumFractionDigits!, maximumFractionDigits!, roundingIncrement, roundingMode);
}

function roundScaled(rounder: Rounder, x: Decimal, exponent: number): Quantity {
  const { isNegative } = x;
  const scaled: Decimal =
    x.digits === '' ? x : { isNegative, digits: x.digits, point: x.point + rounder.shift - exponent };
  const { rounded, minimumPlaces } = roundByOptions(rounder.digits, scaled);
  const { digits, point } = rounded;
  const integer = point > 0 ? digits.slice(0, point) + repeat('0', point - digits.length) : '0';
  let fraction = repeat('0', -point) + digits.slice(Math.max(point, 0));
  if (fraction !== '' || rounder.digits.trailingZeroDisplay === 'auto') {
    fraction += repeat('0', minimumPlaces - fraction.length);
  }
  const isZero = digits === '';
  const magnitude = isZero ? exponent : point - 1 + exponent;
  return { isNegative, isZero, integer, fraction, fractionLength: fraction.length, exponent, magnitude };
}

/** Includes https://tc39.es/ecma402/#sec-computeexponent: 999.9 may round up into the next exponent. */
export function roundExactly(rounder: Rounder, x: Decimal): Quantity {
  if (x.digits === '') return roundScaled(rounder, x, 0);
  const magnitude = x.point - 1 + rounder.shift;
  const quantity = roundScaled(rounder, x, computeExponentForMagnitude(rounder, magnitude));
  if (quantity.isZero || quantity.magnitude === magnitude) return quantity;
  const exponent = computeExponentForMagnitude(rounder, magnitude + 1);
  return exponent === quantity.exponent ? quantity : roundScaled(rounder, x, exponent);
}

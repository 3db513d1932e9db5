/** Numbers and BigInts by a specifier, without a locale. */
import { roundDigits, toExactDigits, type ExactDigits } from './exact-digits.ts';
import { fillOf, pad, type Specifier } from './specifier.ts';
import { isDigit, isOneOf, padWithZeros, skipWhile } from './text.ts';

declare function BigInt(value: number): bigint;

export type Numeric = number | bigint;

const DEFAULT_PRECISION = 6;
/** The type "g" shows an exponent below this one. */
const LEAST_FIXED_EXPONENT = -4;

/** Puts the point before the last `places` digits. */
function placePoint(digits: string, places: number, keepsPoint: boolean): string {
  const padded = padWithZeros(digits, places + 1);
  const point = padded.length - places;
  return places > 0 || keepsPoint ? `${padded.slice(0, point)}.${padded.slice(point)}` : padded;
}

function toFixed({ digits, point }: ExactDigits, places: number, keepsPoint: boolean): string {
  return placePoint(roundDigits(digits, point + places), places, keepsPoint);
}

function toSignificant({ digits, point }: ExactDigits, count: number): { digits: string; exponent: number } {
  const rounded = roundDigits(digits, count);
  return { digits: rounded.slice(0, count), exponent: point - 1 + rounded.length - count };
}

function writeExponent(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${padWithZeros(`${Math.abs(exponent)}`, 2)}`;
}

function toExponential(exact: ExactDigits, places: number, keepsPoint: boolean): string {
  const { digits, exponent } = toSignificant(exact, places + 1);
  return placePoint(digits, places, keepsPoint) + writeExponent(exponent);
}

/** The type "g". With no type, a precision does the same, but fixed notation keeps a digit after the point. */
function toGeneral(exact: ExactDigits, count: number, { type, isAlternate }: Specifier): string {
  const { digits, exponent } = toSignificant(exact, count);
  const leastFixedPlaces = type === 'g' ? 0 : 1;
  const isFixed = exponent >= LEAST_FIXED_EXPONENT && exponent + leastFixedPlaces < count;
  const places = count - 1 - (isFixed ? exponent : 0);
  const spare = isAlternate ? 0 : places - (isFixed ? leastFixedPlaces : 0);
  let dropped = 0;
  while (dropped < spare && digits.charAt(count - 1 - dropped) === '0') dropped++;
  const mantissa = placePoint(digits.slice(0, count - dropped), places - dropped, isAlternate);
  return isFixed ? mantissa : mantissa + writeExponent(exponent);
}

/** A Number is scaled in floating point, as in Python and in `(100 * x).toFixed()`. */
function toHundredfold(magnitude: Numeric): Numeric {
  return typeof magnitude === 'number' ? magnitude * 100 : magnitude * BigInt(100);
}

/** MuJS's own method drops digits beyond 2^53. Dividing by a power of two is exact. */
function toRadix(integer: Numeric, radix: number): string {
  if (typeof integer !== 'number' || integer < 1e15) return integer.toString(radix);
  let digits = '';
  for (let rest = integer; rest > 0; rest = Math.floor(rest / radix)) digits = (rest % radix).toString(radix) + digits;
  return digits;
}

function writeMagnitude(magnitude: Numeric, specifier: Specifier): string {
  const { type, isAlternate, precision = DEFAULT_PRECISION } = specifier;
  const isUnrounded = type === '' && specifier.precision === undefined;
  if (isUnrounded || (typeof magnitude === 'number' && !isFinite(magnitude))) return `${magnitude}`;
  if (isOneOf('boxX', type)) return toRadix(magnitude, type === 'b' ? 2 : type === 'o' ? 8 : 16);
  const exact = toExactDigits(magnitude);
  if (type === 'd') return exact.digits;
  if (isOneOf('f%', type)) return toFixed(exact, precision, isAlternate);
  if (isOneOf('eE', type)) return toExponential(exact, precision, isAlternate);
  return toGeneral(exact, precision || 1, specifier);
}

/** Groups the digits that `text` starts with, after adding zeros to them until it is `width` long. */
function groupDigits(text: string, width: number): string {
  const end = skipWhile(text, 0, isDigit);
  const room = width - (text.length - end);
  const integer = end > 0 ? padWithZeros(text.slice(0, end), room - ((room - 1) >> 2)) : '';
  let grouped = text.slice(end);
  for (let stop = integer.length; stop > 0; stop -= 3) {
    grouped = (stop > 3 ? ',' : '') + integer.substring(stop - 3, stop) + grouped;
  }
  return grouped;
}

export function alignmentOfNumber(specifier: Specifier): string {
  return specifier.align || (specifier.isZeroPadded ? '=' : '>');
}

export function formatPlainNumber(value: Numeric, specifier: Specifier): string {
  const { type } = specifier;
  const align = alignmentOfNumber(specifier);
  const sign = value < 0 ? '-' : specifier.sign === '-' ? '' : specifier.sign;
  const head = specifier.isAlternate && isOneOf('boxX', type) ? `${sign}0${type}` : sign;
  const magnitude = value < 0 ? -value : value;
  let body =
    type === '%' ? `${writeMagnitude(toHundredfold(magnitude), specifier)}%` : writeMagnitude(magnitude, specifier);
  if (isOneOf('XE', type)) body = body.toUpperCase();
  if (specifier.isGrouped) {
    body = groupDigits(body, align === '=' && fillOf(specifier) === '0' ? specifier.width - head.length : 0);
  }
  return pad(specifier, align, head, body);
}

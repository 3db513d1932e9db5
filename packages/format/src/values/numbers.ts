/** Numbers and BigInts by a specifier, without a locale. */
import { DIGITS, isOneOf, padWithZeros, skip } from '../text.ts';
import { roundDigits, toExactDigits } from './exact-digits.ts';
import { pad, type Specifier } from './specifier.ts';

declare function BigInt(value: number): bigint;

export type Numeric = number | bigint;

/** Puts the point before the last `places` digits. */
function placePoint(digits: string, places: number, keepsPoint: string): string {
  const padded = padWithZeros(digits, places + 1);
  const point = padded.length - places;
  return places > 0 || keepsPoint ? `${padded.slice(0, point)}.${padded.slice(point)}` : padded;
}

/**
 * The types "e" and "g", which count significant digits. "g" drops trailing zeros, and the exponent where that is
 * small. With no type, a precision does as "g" does, but fixed notation keeps a digit after the point.
 */
function toSignificant(exact: string, point: number, precision: number, specifier: Specifier): string {
  const { type, isAlternate } = specifier;
  const isExponential = isOneOf('eE', type);
  const count = isExponential ? precision + 1 : precision || 1;
  const digits = roundDigits(exact, count);
  const exponent = point - 1 + digits.length - count;
  const leastFixedPlaces = type ? 0 : 1;
  const isFixed = !isExponential && exponent >= -4 && exponent + leastFixedPlaces < count;
  const places = count - 1 - (isFixed ? exponent : 0);
  const spare = isAlternate || isExponential ? 0 : places - (isFixed ? leastFixedPlaces : 0);
  let dropped = 0;
  while (dropped < spare && digits.charAt(count - 1 - dropped) === '0') dropped++;
  const mantissa = placePoint(digits.slice(0, count - dropped), places - dropped, isAlternate);
  return isFixed ? mantissa : `${mantissa}e${exponent < 0 ? '-' : '+'}${padWithZeros(`${Math.abs(exponent)}`, 2)}`;
}

/** MuJS's own method drops digits beyond 2^53. Dividing by a power of two is exact. */
function toRadix(integer: Numeric, radix: number): string {
  let digits = '';
  for (; typeof integer === 'number' && integer > 1e14; integer = Math.floor(integer / radix)) {
    digits = (integer % radix).toString(radix) + digits;
  }
  return integer.toString(radix) + digits;
}

/** Without a sign, a percent sign or grouping. */
export function writeMagnitude(value: Numeric, specifier: Specifier): string {
  const { type } = specifier;
  const precision = +(specifier.precisionDigits || 6);
  let magnitude = value < 0 ? -value : value;
  // A Number is scaled in floating point, as in Python and in `(100 * x).toFixed()`.
  if (type === '%') magnitude = typeof magnitude === 'number' ? magnitude * 100 : magnitude * BigInt(100);
  if (!(type || specifier.precisionDigits) || (typeof magnitude === 'number' && !isFinite(magnitude)))
    return `${magnitude}`;
  if (isOneOf('boxX', type)) return toRadix(magnitude, type === 'b' ? 2 : type === 'o' ? 8 : 16);
  const [digits, point] = toExactDigits(magnitude);
  if (type === 'd') return roundDigits(digits, point) || '0';
  if (isOneOf('f%', type)) return placePoint(roundDigits(digits, point + precision), precision, specifier.isAlternate);
  return toSignificant(digits, point, precision, specifier);
}

/** Groups the digits that `text` starts with, after adding zeros to them until it is `width` long. */
function groupDigits(text: string, width: number): string {
  const end = skip(text, 0, DIGITS);
  const room = width - (text.length - end);
  const integer = end > 0 ? padWithZeros(text.slice(0, end), room - ((room - 1) >> 2)) : '';
  let grouped = text.slice(end);
  for (let stop = integer.length; stop > 0; stop -= 3) {
    grouped = (stop > 3 ? ',' : '') + integer.substring(stop - 3, stop) + grouped;
  }
  return grouped;
}

export function formatPlainNumber(value: Numeric, specifier: Specifier): string {
  const { type } = specifier;
  let head = value < 0 ? '-' : specifier.sign === '-' ? '' : specifier.sign;
  if (specifier.isAlternate && isOneOf('boxX', type)) head += `0${type}`;
  let body = writeMagnitude(value, specifier);
  if (type === '%') body += type;
  if (isOneOf('XE', type)) body = body.toUpperCase();
  if (specifier.comma)
    body = groupDigits(
      body,
      specifier.align === '=' && specifier.fillText === '0' ? specifier.minimumWidth - head.length : 0,
    );
  return pad(specifier.minimumWidth, specifier.fillText, specifier.align, head, body);
}

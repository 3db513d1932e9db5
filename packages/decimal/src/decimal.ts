/** Exact decimal values, without BigInt: https://tc39.es/ecma402/#sec-tointlmathematicalvalue */
import { isDigitCode } from '../../core/src/es5/ascii.ts';
import { toNumber, toPrimitive } from '../../core/src/es5/conversions.ts';
import { append } from '../../core/src/es5/lists.ts';
import { trim } from '../../core/src/es5/strings.ts';

/** The value 0.`digits` × 10^`point`. The digits neither start nor end with a zero, and zero has none. */
export interface Decimal {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** A number stands for the decimal that it prints as. NaN and the infinities are always numbers. */
export type MathematicalValue = number | Decimal;

const ZERO = 0x30;

/** The value 0.`digits` × 10^`point`, from digits that may have zeros at either end. */
export function createDecimal(isNegative: boolean, digits: string, point: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (start < end && digits.charCodeAt(start) === ZERO) start++;
  while (end > start && digits.charCodeAt(end - 1) === ZERO) end--;
  return { isNegative, digits: digits.slice(start, end), point: start === end ? 0 : point - start };
}

function skipDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigitCode(text.charCodeAt(end))) end++;
  return end;
}

function skipSign(text: string, index: number): number {
  const sign = text.charAt(index);
  return sign === '-' || sign === '+' ? index + 1 : index;
}

/** The value of the ExponentPart that is the rest of `text`: 0 if there is no rest, NaN if it is anything else. */
function parseExponent(text: string, start: number): number {
  if (start === text.length) return 0;
  const digitsStart = skipSign(text, start + 1);
  const isExponent = (text.charCodeAt(start) | 0x20) === 0x65 && skipDigits(text, digitsStart) === text.length;
  return isExponent && digitsStart < text.length ? toNumber(text.slice(start + 1)) : NaN;
}

/** StrDecimalLiteral. */
function parseDecimalLiteral(text: string): MathematicalValue {
  const isNegative = text.charAt(0) === '-';
  const start = skipSign(text, 0);
  const integerEnd = skipDigits(text, start);
  const fractionEnd = text.charAt(integerEnd) === '.' ? skipDigits(text, integerEnd + 1) : integerEnd;
  const digits = text.slice(start, integerEnd) + text.slice(integerEnd, fractionEnd).slice(1);
  if (digits === '') return text.slice(start) === 'Infinity' ? Number(text) : NaN;
  const exponent = parseExponent(text, fractionEnd);
  return isNaN(exponent) ? NaN : createDecimal(isNegative, digits, integerEnd - start + exponent);
}

const LIMB = 1e7;
/** More limbs than this are beyond the largest double. */
const MAX_LIMBS = 45;

/** The digits of a NonDecimalIntegerLiteral. */
function parseInteger(text: string, radix: number): MathematicalValue {
  const limbs: number[] = [];
  for (let position = 0; position < text.length; position++) {
    let carry = parseInt(text.charAt(position), radix);
    if (isNaN(carry)) return NaN;
    if (limbs.length > MAX_LIMBS) continue;
    for (let index = 0; index < limbs.length; index++) {
      const product = limbs[index] * radix + carry;
      limbs[index] = product % LIMB;
      carry = Math.floor(product / LIMB);
    }
    if (carry > 0) append(limbs, carry);
  }
  let digits = '';
  for (const limb of limbs) digits = String(LIMB + limb).slice(1) + digits;
  return createDecimal(false, digits, digits.length);
}

function radixOf(text: string): number {
  if (text.length < 3 || text.charCodeAt(0) !== ZERO) return 10;
  const letter = text.charAt(1).toLowerCase();
  return letter === 'x' ? 16 : letter === 'o' ? 8 : letter === 'b' ? 2 : 10;
}

/** A value that no double comes near is an infinity or a zero. */
function clampToDoubles(value: MathematicalValue): MathematicalValue {
  if (typeof value === 'number' || (value.point < 309 && value.point > -323)) return value;
  const nearest = Number(`0.${value.digits}e${Math.max(Math.min(value.point, 400), -400)}`);
  if (nearest !== 0 && nearest !== Infinity) return value;
  return value.isNegative ? -nearest : nearest;
}

/** StringIntlMV. */
function parseNumericString(source: string): MathematicalValue {
  const text = trim(source);
  if (text === '') return 0;
  const radix = radixOf(text);
  return clampToDoubles(radix === 10 ? parseDecimalLiteral(text) : parseInteger(text.slice(2), radix));
}

export function toIntlMathematicalValue(value: unknown): MathematicalValue {
  if (typeof value === 'number') return value;
  const primitive = toPrimitive(value);
  if (typeof primitive === 'bigint') return parseDecimalLiteral(String(primitive));
  return typeof primitive === 'string' ? parseNumericString(primitive) : toNumber(primitive);
}

export function isFiniteValue(value: MathematicalValue): boolean {
  return typeof value !== 'number' || value - value === 0;
}

/** `value` must be finite. */
export function toDecimal(value: MathematicalValue): Decimal {
  if (typeof value !== 'number') return value;
  return value === 0 ? createDecimal(1 / value < 0, '', 0) : (parseDecimalLiteral(String(value)) as Decimal);
}

/** The steps that selectRange, formatRange and formatRangeToParts share. */
export function toRange(start: unknown, end: unknown): [MathematicalValue, MathematicalValue] {
  if (start === undefined || end === undefined) throw new TypeError('A range needs both a start and an end');
  const x = toIntlMathematicalValue(start);
  const y = toIntlMathematicalValue(end);
  if (x !== x || y !== y) throw new RangeError(`The ${x !== x ? 'start' : 'end'} of the range is not a number`);
  return [x, y];
}

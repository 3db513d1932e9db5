/** Writing a quantity's digits, separators and exponent: https://tc39.es/ecma402/#sec-partitionnotationsubpattern */
import { nonDecimalSystems } from '../../../data/embedded/number-format.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { contains } from '../../core/src/es5/lists.ts';
import { repeat } from '../../core/src/es5/strings.ts';
import { getDigits, transliterateDigits, type Digits } from '../../core/src/locales/numbering-systems.ts';
import { POWERS_OF_TEN } from '../../decimal/src/round.ts';
import { fractionDigitsOf, type Quantity } from '../../decimal/src/rounder.ts';
import { readCurrencyFormat, readFormat, type NumberData } from './number-data.ts';
import { appendPart, appendTrimmed, type NumberFormatPart } from './parts.ts';
import type { Settings } from './settings.ts';

/** A separator with up to three digits after it, by the number that a 1 makes with them: ",05" is at 105. */
type Pieces = (string | 0)[];

export interface Numerals {
  readonly digits: Digits;
  /** Whether the digits are Unicode's decimal digits, which a currency symbol keeps its distance from. */
  readonly areDecimalDigits: boolean;
  readonly minimumIntegerDigits: number;
  readonly decimal: string;
  readonly group: string;
  /** The size of the last group, and of those before it. */
  readonly primarySize: number;
  readonly secondarySize: number;
  /** The fewest integer digits that are grouped. */
  readonly groupsFrom: number;
  /** Undefined unless the notation shows an exponent. */
  readonly exponential: string | undefined;
  readonly minusSign: string;
  /** Only for ASCII digits in groups of three, with no leading zeros and no exponent. */
  readonly decimalPieces?: Pieces | undefined;
  readonly groupPieces?: Pieces | undefined;
}

const piecesBySeparator = createCache<Pieces>(8);

/** Each is 0 until its first use. No other way to fill a list is as quick on Hermes. */
function getPieces(separator: string): Pieces {
  return (
    piecesBySeparator.get(separator) ||
    piecesBySeparator.set(separator, JSON.parse(`[${repeat('0,', 1999)}0]`) as Pieces)
  );
}

function minimumGroupingDigits(source: NumberData, { useGrouping, notation }: Settings): number {
  if (useGrouping === false) return Infinity;
  if (useGrouping === 'always') return 1;
  return Math.max(
    Number(readFormat(source, 'minimumGrouping')),
    useGrouping === 'min2' || notation === 'compact' ? 2 : 1,
  );
}

/** The sizes are 0 where the pattern has no groups. */
export function compileNumerals(source: NumberData, settings: Settings, primary: number, secondary: number): Numerals {
  const { notation, units, useGrouping } = settings;
  const primarySize = primary || (useGrouping === 'always' ? 3 : Infinity);
  const digits = getDigits(source.numberingSystem);
  const { minimumIntegerDigits } = settings.digits;
  const decimal = readCurrencyFormat(source, units.currency, 'decimal') ?? readFormat(source, 'decimal')!;
  const group = readCurrencyFormat(source, units.currency, 'group') ?? readFormat(source, 'group')!;
  const hasExponent = notation === 'scientific' || notation === 'engineering';
  const isUsual = !digits && !hasExponent && minimumIntegerDigits === 1 && primary === 3 && secondary === 3;
  return {
    digits,
    areDecimalDigits: !contains(nonDecimalSystems, source.numberingSystem),
    minimumIntegerDigits,
    decimal,
    group,
    primarySize: primary || 3,
    secondarySize: secondary || 3,
    groupsFrom: Math.min(primarySize + minimumGroupingDigits(source, settings), 0x3fffffff),
    exponential: hasExponent ? readFormat(source, 'exponential') : undefined,
    minusSign: readFormat(source, 'minusSign')!,
    decimalPieces: isUsual ? getPieces(decimal) : undefined,
    groupPieces: isUsual ? getPieces(group) : undefined,
  };
}

function integerDigitsOf(numerals: Numerals, quantity: Quantity): string {
  const digits = `${quantity.integer}`;
  const missing = numerals.minimumIntegerDigits - digits.length;
  return missing > 0 ? repeat('0', missing) + digits : digits;
}

/** Where the first group of an integer of `length` digits ends. */
function firstGroupEnd(numerals: Numerals, length: number): number {
  if (length < numerals.groupsFrom) return length;
  return ((length - numerals.primarySize - 1) % numerals.secondarySize) + 1;
}

function nextGroupEnd(numerals: Numerals, length: number, start: number): number {
  return length - start > numerals.primarySize ? start + numerals.secondarySize : length;
}

function readPiece(pieces: Pieces, separator: string, key: number): string {
  return (pieces[key] ||= separator + `${key}`.slice(1));
}

/** Its fast path joins ready pieces, since turning a number into text and cutting that up is slow. */
export function writeNumeral(numerals: Numerals, quantity: Quantity): string {
  const { decimalPieces, groupPieces } = numerals;
  const { fractionLength } = quantity;
  let rest = quantity.integer;
  if (!groupPieces || typeof rest !== 'number' || fractionLength > 3) return writeAnyNumeral(numerals, quantity);
  let text = '';
  if (fractionLength > 0) {
    text = readPiece(decimalPieces!, numerals.decimal, POWERS_OF_TEN[fractionLength] + +quantity.fraction);
  }
  if (rest >= POWERS_OF_TEN[numerals.groupsFrom - 1]) {
    while (rest >= 1000) {
      const thousands: number = Math.floor(rest / 1000);
      text = readPiece(groupPieces, numerals.group, 1000 + (rest - thousands * 1000)) + text;
      rest = thousands;
    }
  }
  return `${rest}${text}`;
}

function writeAnyNumeral(numerals: Numerals, quantity: Quantity): string {
  const { digits } = numerals;
  const integer = integerDigitsOf(numerals, quantity);
  const { length } = integer;
  let end = firstGroupEnd(numerals, length);
  let text = transliterateDigits(end === length ? integer : integer.slice(0, end), digits);
  while (end < length) {
    const start = end;
    end = nextGroupEnd(numerals, length, start);
    text += numerals.group + transliterateDigits(integer.slice(start, end), digits);
  }
  if (quantity.fractionLength > 0) text += numerals.decimal + transliterateDigits(fractionDigitsOf(quantity), digits);
  if (numerals.exponential === undefined) return text;
  const sign = quantity.exponent < 0 ? numerals.minusSign : '';
  return text + numerals.exponential + sign + transliterateDigits(`${Math.abs(quantity.exponent)}`, digits);
}

export function appendNumeral(parts: NumberFormatPart[], numerals: Numerals, quantity: Quantity): void {
  const { digits } = numerals;
  const integer = integerDigitsOf(numerals, quantity);
  const { length } = integer;
  for (let start = 0; start < length;) {
    const end = start === 0 ? firstGroupEnd(numerals, length) : nextGroupEnd(numerals, length, start);
    if (start > 0) appendPart(parts, 'group', numerals.group);
    appendPart(parts, 'integer', transliterateDigits(integer.slice(start, end), digits));
    start = end;
  }
  if (quantity.fractionLength > 0) {
    appendPart(parts, 'decimal', numerals.decimal);
    appendPart(parts, 'fraction', transliterateDigits(fractionDigitsOf(quantity), digits));
  }
  if (numerals.exponential === undefined) return;
  appendTrimmed(parts, 'exponentSeparator', numerals.exponential);
  if (quantity.exponent < 0) appendTrimmed(parts, 'exponentMinusSign', numerals.minusSign);
  appendPart(parts, 'exponentInteger', transliterateDigits(`${Math.abs(quantity.exponent)}`, digits));
}

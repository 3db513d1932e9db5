/** Writing a quantity's digits, separators and exponent: https://tc39.es/ecma402/#sec-partitionnotationsubpattern */
import { nonDecimalSystems } from '../../../data/embedded/number-format.ts';
import { contains } from '../../core/src/es5/lists.ts';
import { repeat } from '../../core/src/es5/strings.ts';
import { getDigits, transliterateDigits, type Digits } from '../../core/src/locales/numbering-systems.ts';
import { fractionDigitsOf, type Quantity } from '../../decimal/src/rounder.ts';
import { readCurrencyFormat, readFormat, type NumberData } from './number-data.ts';
import { appendPart, appendTrimmed, type NumberFormatPart } from './parts.ts';
import type { Settings } from './settings.ts';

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
  return {
    digits: getDigits(source.numberingSystem),
    areDecimalDigits: !contains(nonDecimalSystems, source.numberingSystem),
    minimumIntegerDigits: settings.digits.minimumIntegerDigits,
    decimal: readCurrencyFormat(source, units.currency, 'decimal') ?? readFormat(source, 'decimal')!,
    group: readCurrencyFormat(source, units.currency, 'group') ?? readFormat(source, 'group')!,
    primarySize: primary || 3,
    secondarySize: secondary || 3,
    groupsFrom: Math.min(primarySize + minimumGroupingDigits(source, settings), 0x3fffffff),
    exponential:
      notation === 'scientific' || notation === 'engineering' ? readFormat(source, 'exponential') : undefined,
    minusSign: readFormat(source, 'minusSign')!,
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

export function writeNumeral(numerals: Numerals, quantity: Quantity): string {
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

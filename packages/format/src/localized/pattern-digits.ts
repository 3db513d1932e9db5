/** The digits of a number as an LDML pattern asks for them, on NumberFormat's rounding and numerals. */
import { replaceAll } from '../../../core/src/es5/replace-all.ts';
import { transliterateDigits } from '../../../core/src/locales/numbering-systems.ts';
import { createDecimal, type MathematicalValue } from '../../../decimal/src/decimal.ts';
import type { DigitOptions } from '../../../decimal/src/digit-options.ts';
import { round } from '../../../decimal/src/round.ts';
import { createRounder, fractionDigitsOf, type Quantity } from '../../../decimal/src/rounder.ts';
import { readFormat } from '../../../number-format/src/number-data.ts';
import { writeNumeral, type Numerals } from '../../../number-format/src/numerals.ts';
import type { NumberPlan } from '../../../number-format/src/plan.ts';
import { DIGITS, padWithZeros, skip } from '../text.ts';
import type { Subpattern } from './number-pattern.ts';

export interface WrittenDigits {
  readonly quantity: Quantity;
  readonly text: string;
}

const MAX_SIGNIFICANT_DIGITS = 21;

function withoutGroups(integer: string): string {
  return replaceAll(integer, ',', '');
}

/** The places that always show a digit. */
function requiredOf(places: string): string {
  return replaceAll(withoutGroups(places), '#', '');
}

function isSignificant(pattern: Subpattern): boolean {
  return pattern.integer.indexOf('@') >= 0;
}

/** As in Java and ICU, "#.##" shows the zero of 0.5, while "#.00" and ".##" do not. */
function minimumIntegerDigitsOf(pattern: Subpattern): number {
  if (isSignificant(pattern)) return 1;
  const { integer, fraction = '' } = pattern;
  return requiredOf(integer).length || (integer !== '' && requiredOf(fraction) === '' ? 1 : 0);
}

/** The least and the most significant digits, where the pattern counts those. */
function significantDigitsOf(pattern: Subpattern): readonly number[] | undefined {
  const { integer, fraction = '' } = pattern;
  if (isSignificant(pattern))
    return [requiredOf(integer).length, withoutGroups(integer.slice(integer.indexOf('@'))).length];
  if (pattern.exponent === '') return undefined;
  const leading = minimumIntegerDigitsOf(pattern);
  const isUnlimited = requiredOf(integer) === '' && fraction === '';
  return [
    Math.max(leading + requiredOf(fraction).length, 1),
    isUnlimited ? MAX_SIGNIFICANT_DIGITS : leading + fraction.length,
  ];
}

export function digitOptionsOf(pattern: Subpattern): DigitOptions {
  const significant = significantDigitsOf(pattern);
  if (significant) return { minimumSignificantDigits: significant[0], maximumSignificantDigits: significant[1] };
  const { integer, fraction = '' } = pattern;
  const required = skip(fraction, 0, DIGITS);
  const increment = Number(requiredOf(integer + fraction));
  return {
    minimumFractionDigits: required,
    maximumFractionDigits: increment ? required : fraction.length,
    // NumberFormat refuses an increment that it does not have.
    roundingIncrement: (increment || 1) as DigitOptions['roundingIncrement'],
  };
}

function compileNumerals(pattern: Subpattern, local: Numerals): Numerals {
  const groups = pattern.integer.split(',');
  const primarySize = groups[groups.length - 1].length;
  return {
    digits: local.digits,
    areDecimalDigits: local.areDecimalDigits,
    decimal: local.decimal,
    group: local.group,
    exponential: undefined,
    minusSign: local.minusSign,
    minimumIntegerDigits: minimumIntegerDigitsOf(pattern),
    primarySize,
    secondarySize: groups.length > 2 ? groups[groups.length - 2].length : primarySize,
    groupsFrom: groups.length > 1 ? primarySize + 1 : Infinity,
  };
}

/** More integer places than required ones, as in "##0.#E0", make the exponent a multiple of their number. */
function exponentFor(pattern: Subpattern, magnitude: number): number {
  const least = minimumIntegerDigitsOf(pattern);
  const most = isSignificant(pattern) ? 1 : withoutGroups(pattern.integer).length;
  return most > least ? Math.floor(magnitude / most) * most : magnitude + 1 - least;
}

function writeExponent(pattern: Subpattern, plan: NumberPlan, exponent: number): string {
  const sign = exponent < 0 ? 'minusSign' : pattern.exponent.charAt(0) === '+' ? 'plusSign' : '';
  const digits = padWithZeros(`${Math.abs(exponent)}`, replaceAll(pattern.exponent, '+', '').length);
  const symbols = readFormat(plan.symbols, 'exponential')! + (sign && readFormat(plan.symbols, sign)!);
  return symbols + transliterateDigits(digits, plan.numerals.digits);
}

/** For finite values, which are multiplied by 10 to the `shift`. `plan` has the `digitOptionsOf` the pattern. */
export function compileDigits(
  pattern: Subpattern,
  plan: NumberPlan,
  shift: number,
): (x: MathematicalValue) => WrittenDigits {
  const rounder = createRounder(plan.settings.digits, 'standard', '', shift);
  const numerals = compileNumerals(pattern, plan.numerals);

  function write(quantity: Quantity): string {
    const hidesZero = numerals.minimumIntegerDigits === 0 && quantity.fractionLength > 0 && +quantity.integer === 0;
    const numeral = writeNumeral(numerals, quantity);
    const text = hidesZero ? numeral.slice(numeral.indexOf(numerals.decimal)) : numeral;
    return pattern.fraction === '' && quantity.fractionLength === 0 ? text + numerals.decimal : text;
  }

  return (x) => {
    const quantity = round(rounder, x);
    if (pattern.exponent === '') return { quantity, text: write(quantity) };
    const integer = `${quantity.integer}`;
    const { digits, point } = createDecimal(false, integer + fractionDigitsOf(quantity), integer.length);
    const exponent = quantity.isZero ? 0 : exponentFor(pattern, point - 1);
    const mantissa = round(plan.rounder, createDecimal(false, digits, point - exponent));
    return { quantity, text: write(mantissa) + writeExponent(pattern, plan, exponent) };
  };
}

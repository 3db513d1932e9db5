/** CLDR's plural rules, as scripts/slicers/plural-rules.ts compiles them. A category is its index in `CATEGORIES`. */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { append, contains } from '../../core/src/es5/lists.ts';
import { repeat } from '../../core/src/es5/strings.ts';
import { fractionDigitsOf, type Quantity } from '../../decimal/src/rounder.ts';

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
export const OTHER = 5;

export type PluralCategory = (typeof CATEGORIES)[number];
export type PluralType = 'cardinal' | 'ordinal';

/** https://unicode.org/reports/tr35/tr35-numbers.html#Operands */
export const OPERANDS = 'nivftew';

/**
 * A test "operand % modulus is in one of the ranges": [operand, modulus or 0, step if so, step if not, low,
 * high, low, high, ...]. A step is the index of the next test, or the complement (~) of the category.
 */
export type Test = readonly number[];

/** The tests, starting with the first. */
export type Rules = readonly Test[];

export function readRules(data: LocaleData, type: PluralType): Rules {
  return JSON.parse(lookUp(data, 'rules', type)!) as Rules;
}

function withoutTrailingZeros(fraction: number): number {
  let trimmed = fraction;
  while (trimmed !== 0 && trimmed % 10 === 0) trimmed /= 10;
  return trimmed;
}

/** The category for the operands i, v, f, t and e. */
export function selectByOperands(
  rules: Rules,
  integer: number,
  places: number,
  fraction: number,
  trimmedFraction: number,
  exponent: number,
): number {
  let step = rules.length > 0 ? 0 : ~OTHER;
  while (step >= 0) {
    const test = rules[step];
    const operand = test[0];
    let value: number;
    if (operand === 1) value = integer;
    // With a fraction, n is in no range, as the ranges hold integers only.
    else if (operand === 0) value = fraction === 0 ? integer : -1;
    else if (operand === 2) value = places;
    else if (operand === 3) value = fraction;
    else if (operand === 4) value = trimmedFraction;
    else if (operand === 5) value = exponent;
    else value = fraction && places - `${fraction / trimmedFraction}`.length + 1;
    if (test[1] !== 0 && value > 0) value %= test[1];
    let low = test.length - 2;
    while (low > 3 && (value > test[low + 1] || value < test[low])) low -= 2;
    step = test[low > 3 ? 2 : 3];
  }
  return ~step;
}

/** Rules compare with small numbers and take small remainders, so long digits can stand in by their end. */
function toOperand(digits: string): number {
  const value = Number(digits);
  return value < 1e15 ? value : 1e14 + Number(digits.slice(-14));
}

/** The zeros go before the digits are shortened, which would keep nothing but them. */
function selectByDigits(rules: Rules, integer: string, fraction: string, exponent: number): number {
  let end = fraction.length;
  while (fraction.charAt(end - 1) === '0') end--;
  const trimmed = toOperand(fraction.slice(0, end));
  return selectByOperands(rules, toOperand(integer), fraction.length, toOperand(fraction), trimmed, exponent);
}

/** The category of the digits that are shown, without their exponent: the 1.2 of "1.2 million". */
export function selectForMantissa(rules: Rules, quantity: Quantity): number {
  const { integer, fraction } = quantity;
  if (typeof integer === 'string' || typeof fraction === 'string') {
    return selectByDigits(rules, `${integer}`, fractionDigitsOf(quantity), 0);
  }
  return selectByOperands(rules, integer, quantity.fractionLength, fraction, withoutTrailingZeros(fraction), 0);
}

/** The category of the whole value. */
export function selectForQuantity(rules: Rules, quantity: Quantity): number {
  const { exponent } = quantity;
  if (exponent === 0) return selectForMantissa(rules, quantity);
  const places = Math.max(quantity.fractionLength - exponent, 0);
  const shown = quantity.integer + fractionDigitsOf(quantity);
  const digits = repeat('0', -exponent) + shown + repeat('0', exponent - quantity.fractionLength);
  const point = digits.length - places;
  return selectByDigits(rules, digits.slice(0, point), digits.slice(point), exponent);
}

/** The category of a range, from those of its ends. */
export function selectForRange(data: LocaleData, start: number, end: number): number {
  return Number(lookUp(data, 'ranges', `${start}${end}`) ?? OTHER);
}

export function listCategories(rules: Rules): PluralCategory[] {
  const steps = [~OTHER];
  for (const test of rules) {
    append(steps, test[2]);
    append(steps, test[3]);
  }
  const categories: PluralCategory[] = [];
  for (let category = 0; category <= OTHER; category++) {
    if (contains(steps, ~category)) append(categories, CATEGORIES[category]);
  }
  return categories;
}

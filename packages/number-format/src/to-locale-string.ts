/** `toLocaleString` of numbers and arrays: https://tc39.es/ecma402/#locale-sensitive-functions */
import type { defineMethod } from '../../core/src/es5/builtins.ts';
import { lengthOfArrayLike, toObject, toString } from '../../core/src/es5/conversions.ts';
import { globalObject } from '../../core/src/es5/global-object.ts';
import { append, contains } from '../../core/src/es5/lists.ts';
import { askHost, loanOf, withLoans } from '../../core/src/host/loan.ts';
import { toIntlMathematicalValue } from '../../decimal/src/decimal.ts';
import { formatNumeric } from './format.ts';
import { terms } from './host/terms.ts';
import { initializeNumberFormat, type NumberFormatSlots } from './initialize.ts';

interface Localizable {
  toLocaleString(locales: unknown, options: unknown): unknown;
}

type Define = typeof defineMethod;

const initialize = withLoans<NumberFormatSlots>('NumberFormat', terms, initializeNumberFormat);

/** For Number and BigInt. Their `valueOf` checks the receiver. */
function installOnNumeric(define: Define, prototype: object): void {
  const { valueOf } = prototype;
  define(prototype, 'toLocaleString', 0, function (locales: unknown, options: unknown): string {
    const value: unknown = valueOf.call(this);
    const slots = initialize(locales, options);
    const loan = loanOf(slots);
    const lent = loan && askHost(loan, 'format', value, undefined);
    return (lent as string | undefined) ?? formatNumeric(slots.plan, toIntlMathematicalValue(value));
  });
}

/** The arrays being joined. Engines write an array that holds itself as "", and apps rely on it. */
const joining: object[] = [];

function joinElements(array: object, length: number, locales: unknown, options: unknown): string {
  if (contains(joining, array)) return '';
  append(joining, array);
  try {
    let text = '';
    for (let index = 0; index < length; index++) {
      if (index > 0) text += ',';
      const element = (array as ArrayLike<Localizable | null | undefined>)[index];
      if (element !== undefined && element !== null) text += toString(element.toLocaleString(locales, options));
    }
    return text;
  } finally {
    joining.length--;
  }
}

function installOnTypedArrays(define: Define): void {
  if (typeof Int8Array !== 'function') return;
  const prototype = Object.getPrototypeOf(Int8Array.prototype) as { keys?: () => unknown };
  const { keys } = prototype;
  // The oldest engines have no common prototype of typed arrays.
  if (prototype === Object.prototype) return;
  const getLength = Object.getOwnPropertyDescriptor(prototype, 'length')?.get as (() => number) | undefined;
  define(prototype, 'toLocaleString', 0, function (locales: unknown, options: unknown): string {
    // This is ValidateTypedArray. Duktape has neither `keys` nor a getter for the length.
    keys?.call(this);
    const array = this as object;
    return joinElements(array, getLength?.call(array) ?? lengthOfArrayLike(array), locales, options);
  });
}

export function installToLocaleString(define: Define): void {
  installOnNumeric(define, Number.prototype);
  const BigInt = globalObject.BigInt;
  if (typeof BigInt === 'function') installOnNumeric(define, BigInt.prototype as object);
  define(Array.prototype, 'toLocaleString', 0, function (locales: unknown, options: unknown): string {
    const array = toObject(this, 'The receiver of toLocaleString');
    return joinElements(array, lengthOfArrayLike(array), locales, options);
  });
  installOnTypedArrays(define);
}

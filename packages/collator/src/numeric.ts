/** Numeric ordering, where a run of decimal digits of any script sorts by its value. */
import { digitZeros, numericPrimary } from '../../../data/embedded/collation-root.ts';
import { findLastAtMost } from '../../core/src/binary-search.ts';
import { append } from '../../core/src/lists.ts';
import { absorbNext } from './matching.ts';
import type { Character } from './nfd-text.ts';
import { primaryOnly, type Weights } from './weight-space.ts';

const DIGITS_PER_ELEMENT = 6;

/** The value of a decimal digit, or -1. */
export function digitValue(codePoint: number): number {
  const index = findLastAtMost(digitZeros, codePoint);
  return index >= 0 && codePoint - digitZeros[index] < 10 ? codePoint - digitZeros[index] : -1;
}

/**
 * The elements of the number at `first`, which absorbs its other digits: a weight that all numbers share, the count of
 * significant digits, and those digits in groups. Only the first is ever compared with that of another character.
 */
export function takeNumber(first: Character): Weights[] {
  const elements = [primaryOnly(numericPrimary), primaryOnly(numericPrimary)];
  let count = 0;
  let group = 0;
  for (let digit = digitValue(first.codePoint); digit >= 0;) {
    group = group * 10 + digit;
    if ((count > 0 || digit > 0) && ++count % DIGITS_PER_ELEMENT === 0) {
      append(elements, primaryOnly(numericPrimary + group));
      group = 0;
    }
    digit = first.next ? digitValue(first.next.codePoint) : -1;
    if (digit >= 0) absorbNext(first, first);
  }
  elements[1] = primaryOnly(numericPrimary + count);
  append(elements, primaryOnly(numericPrimary + group));
  return elements;
}

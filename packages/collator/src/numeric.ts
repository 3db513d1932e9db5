/** Numeric ordering, where a run of decimal digits of any script sorts by its value. */
import { digitZeros, numericPrimary } from '../../../data/embedded/collation-root.ts';
import { findLastAtMost } from '../../core/src/binary-search.ts';
import { append, map } from '../../core/src/lists.ts';
import { absorbNext } from './matching.ts';
import type { Character } from './nfd-text.ts';
import { primaryOnly, SMALL_NUMBER_LIMIT, type Weights } from './weight-space.ts';

/** As many as a small number can have. */
const DIGITS_PER_GROUP = 6;

/** The value of a decimal digit, or -1. */
export function digitValue(codePoint: number): number {
  const index = findLastAtMost(digitZeros, codePoint);
  return index >= 0 && codePoint - digitZeros[index] < 10 ? codePoint - digitZeros[index] : -1;
}

/** The weights of a number below `SMALL_NUMBER_LIMIT`, or of a part of a larger one. */
export function smallNumberWeights(value: number): Weights {
  return primaryOnly(numericPrimary + value);
}

/**
 * The elements of the number at `first`, which absorbs its other digits. A large number has a weight that all large
 * numbers share, then the count of its significant digits, then those digits in groups.
 */
export function takeNumber(first: Character): Weights[] {
  const groups = [SMALL_NUMBER_LIMIT, 0];
  let count = 0;
  let group = 0;
  for (let digit = digitValue(first.codePoint); digit >= 0;) {
    if (count > 0 && count % DIGITS_PER_GROUP === 0) {
      append(groups, group);
      group = 0;
    }
    group = group * 10 + digit;
    if (count > 0 || digit > 0) count++;
    digit = first.next ? digitValue(first.next.codePoint) : -1;
    if (digit >= 0) absorbNext(first, first);
  }
  if (count <= DIGITS_PER_GROUP) return [smallNumberWeights(group)];
  groups[1] = count;
  append(groups, group);
  return map(groups, smallNumberWeights);
}

/** Numeric ordering, where a run of decimal digits of any script sorts by its value. */
import { digitZeros, numericPrimary } from '../../../../data/embedded/collation-root.ts';
import { isDigitCode } from '../../../core/src/es5/ascii.ts';
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { codePointAt } from '../../../core/src/es5/strings.ts';
import { SMALL_NUMBER_LIMIT } from '../data/weight-space.ts';

/** As many as a small number can have. */
const DIGITS_PER_GROUP = 6;

/** The value of a decimal digit, or -1. */
export function digitValue(codePoint: number): number {
  if (isDigitCode(codePoint)) return codePoint - 0x30;
  const index = findLastAtMost(digitZeros, codePoint);
  return index >= 0 && codePoint - digitZeros[index] < 10 ? codePoint - digitZeros[index] : -1;
}

/** The primary weight of a number below `SMALL_NUMBER_LIMIT`, or of a part of a larger one. */
export function primaryOfNumber(value: number): number {
  return numericPrimary + value;
}

/**
 * The primary weights of a run of digits. A large number has a weight that all large numbers share, then the count
 * of its significant digits, then those digits in groups.
 */
export function primariesOfDigits(digits: string): number[] {
  const primaries = [primaryOfNumber(SMALL_NUMBER_LIMIT), 0];
  let count = 0;
  let group = 0;
  for (let index = 0; index < digits.length;) {
    const codePoint = codePointAt(digits, index);
    index += codePoint > 0xffff ? 2 : 1;
    if (count > 0 && count % DIGITS_PER_GROUP === 0) {
      append(primaries, primaryOfNumber(group));
      group = 0;
    }
    group = group * 10 + digitValue(codePoint);
    if (count > 0 || group > 0) count++;
  }
  if (count <= DIGITS_PER_GROUP) return [primaryOfNumber(group)];
  primaries[1] = primaryOfNumber(count);
  append(primaries, primaryOfNumber(group));
  return primaries;
}

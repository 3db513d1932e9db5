/**
 * Checking many alignments of a pattern with wildcards. They are checked one by one while the work stays linear.
 * No method is known that always does, but a correlation then takes over and finishes in O(n log n).
 */
import { append, map } from '../../../core/src/es5/lists.ts';
import { correlate, createSignal, type Signal } from './correlation.ts';

export const WILDCARD = 0;

/** About where checking one by one becomes dearer than correlating. */
const MAX_CHECKS_PER_VALUE = 100;

const DIGIT_BITS = 8;
const DIGIT_COUNT = 1 << DIGIT_BITS;
const ANGLE = (2 * Math.PI) / DIGIT_COUNT;
/** Half of what the nearest mismatch takes from a sum, and far above the errors of rounding. */
const TOLERANCE = (1 - Math.cos(ANGLE)) / 2;

export function keep(starts: readonly number[], agrees: (start: number) => boolean): number[] {
  const kept: number[] = [];
  for (const start of starts) {
    if (agrees(start)) append(kept, start);
  }
  return kept;
}

/** One digit of each value, as a point on the unit circle. A wildcard is the centre. */
function toSignal(values: readonly number[], shift: number): Signal {
  const signal = createSignal(values.length);
  for (let index = 0; index < values.length; index++) {
    if (values[index] === WILDCARD) continue;
    const angle = ((values[index] >> shift) % DIGIT_COUNT) * ANGLE;
    signal.real[index] = Math.cos(angle);
    signal.imaginary[index] = Math.sin(angle);
  }
  return signal;
}

function findFixed(pattern: readonly number[]): number[] {
  return keep(
    map(pattern, (_value, offset) => offset),
    (offset) => pattern[offset] !== WILDCARD,
  );
}

/** Equal digits add 1 to the correlation and others less, so it equals their count only where all agree. */
export function keepByCorrelation(starts: number[], values: readonly number[], pattern: readonly number[]): number[] {
  const fixedCount = findFixed(pattern).length;
  let usedBits = 0;
  for (const value of values) usedBits |= value;
  for (const value of pattern) usedBits |= value;
  let kept = starts;
  for (let shift = 0; usedBits > 0; shift += DIGIT_BITS, usedBits >>= DIGIT_BITS) {
    const sums = correlate(toSignal(values, shift), toSignal(pattern, shift));
    kept = keep(kept, (start) => sums[start] > fixedCount - TOLERANCE);
  }
  return kept;
}

/** Those of `starts` from which `values` equal the pattern, apart from its wildcards. */
export function keepAgreeing(starts: number[], values: readonly number[], pattern: readonly number[]): number[] {
  const fixed = findFixed(pattern);
  const differs = (start: number, offset: number): boolean =>
    offset >= 0 && pattern[offset] !== WILDCARD && pattern[offset] !== values[start + offset];
  const kept: number[] = [];
  let checksLeft = MAX_CHECKS_PER_VALUE * values.length;
  let failedOffset = -1;
  let failedIndex = -1;
  for (const start of starts) {
    // Near misses mostly fail where the last one did, in the pattern or in the text.
    if (differs(start, failedOffset) || differs(start, failedIndex - start)) continue;
    let agreeing = 0;
    while (agreeing < fixed.length && !differs(start, fixed[agreeing])) agreeing++;
    checksLeft -= agreeing;
    if (checksLeft < 0) return keepByCorrelation(starts, values, pattern);
    if (agreeing === fixed.length) {
      append(kept, start);
    } else {
      failedOffset = fixed[agreeing];
      failedIndex = start + failedOffset;
    }
  }
  return kept;
}

/**
 * Checking many alignments of a pattern with wildcards. No linear method is known for that, but a correlation does
 * it in O(n log n), and so keeps repetitive text from costing the product of the two lengths.
 */
import { append, map } from '../../core/src/lists.ts';
import { correlate, type Signal } from './correlation.ts';

export const WILDCARD = 0;

/** About where checking one by one becomes dearer than correlating. */
const MAX_CHECKS_PER_VALUE = 100;

const DIGIT_BITS = 8;
const DIGIT_COUNT = 1 << DIGIT_BITS;
const ANGLE = (2 * Math.PI) / DIGIT_COUNT;
/** Half of what the nearest mismatch takes from a sum, and far above the errors of rounding. */
const TOLERANCE = (1 - Math.cos(ANGLE)) / 2;

function keep(starts: readonly number[], agrees: (start: number) => boolean): number[] {
  const kept: number[] = [];
  for (const start of starts) {
    if (agrees(start)) append(kept, start);
  }
  return kept;
}

/** One digit of each value, as a point on the unit circle. A wildcard is the centre. */
function toSignal(values: readonly number[], shift: number): Signal {
  const project = (wave: (angle: number) => number): number[] =>
    map(values, (value) => (value === WILDCARD ? 0 : wave(((value >> shift) % DIGIT_COUNT) * ANGLE)));
  return { real: project(Math.cos), imaginary: project(Math.sin) };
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
  if (starts.length * fixed.length > MAX_CHECKS_PER_VALUE * values.length) {
    return keepByCorrelation(starts, values, pattern);
  }
  return keep(starts, (start) => {
    for (const offset of fixed) {
      if (values[start + offset] !== pattern[offset]) return false;
    }
    return true;
  });
}
